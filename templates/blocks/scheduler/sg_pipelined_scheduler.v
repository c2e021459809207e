// sg_pipelined_scheduler: finds MATCHINGS matchings of ITERATIONS iterations each in
// MATCHINGS + ITERATIONS - 1 steps, on one set of pointers.
//
// Yang and Zheng, "Pipelined maximal size matching scheduling algorithms for CIOQ
// switches", 2003, for both request-grant-accept and request-grant algorithms. Each
// port carries the label of the matching that it works on, and sees only ports of the
// same label. Once matched it is of no more use to that matching, so it moves on to the
// next at once, while others still iterate. After a label's last step, all move on.
//
// A cycle makes STEPS steps; with 1, a single set of arbiters does all the work. A frame
// lasts until its steps are made and at least MATCHINGS cycles, and its matchings come
// out during the next, one in each cycle.
`default_nettype none

module sg_pipelined_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer COUNT_W  = 4,  // fewer than 2**COUNT_W requests wait in one queue
  parameter integer MATCHINGS  = 2,
  parameter integer ITERATIONS = 1,
  parameter integer STEPS      = 1,
  parameter integer INPUT_VISITS  = 1,  // as in sg_round
  parameter integer OUTPUT_VISITS = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,      // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          arrived_i,  // one more request; bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [INPUTS*OUTPUTS-1:0]                  barred_i,   // start no match of this pair
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o     // registered; each uses up one request
);

  localparam CELLS     = CLASSES * INPUTS * OUTPUTS;
  localparam POINTER_W = 2*CELLS + CLASSES * (INPUTS*(INPUT_VISITS - 1) + OUTPUTS*(OUTPUT_VISITS - 1));
  localparam S         = MATCHINGS;
  localparam NEEDED    = (S + ITERATIONS - 2) / STEPS + 1;
  localparam FRAME     = NEEDED > S ? NEEDED : S;  // cycles
  localparam NEAR_W    = (STEPS + 1) * CELLS;

  wire [FRAME-1:0] phase;
  wire [CELLS-1:0] waiting, feed, unused_several, unused_full;

  // Vectors of S parts have one for each label. A port that is through has none.
  reg [S*INPUTS-1:0]  input_label_q;
  reg [S*OUTPUTS-1:0] output_label_q;
  reg [S*CELLS-1:0]   found_q, leaving_q;

  // A queue's first requests, out of the counters' way: part j is set if it has more than j.
  reg [NEAR_W-1:0] near_q;

  sg_phase #(.N(FRAME)) u_phase (.clk_i(clk_i), .rst_i(rst_i), .phase_o(phase));

  assign feed = waiting & ~near_q[STEPS*CELLS +: CELLS];

  sg_counters #(.N(CELLS), .WIDTH(COUNT_W)) u_requests (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .up_i      (arrived_i),
    .down_i    (feed),
    .some_o    (waiting),
    .several_o (unused_several),
    .full_o    (unused_full)
  );

  // The cycle of a frame in which a round makes a given step, if it does.
  function [FRAME-1:0] making(input integer round, input integer step);
    integer p;
    for (p = 0; p < FRAME; p = p + 1) making[p] = p*STEPS + round == step;
  endfunction

  genvar r, l;
  generate
    for (r = 0; r < STEPS; r = r + 1) begin : gen_round
      wire [S*INPUTS-1:0]         input_label, inputs_leaving;
      wire [S*OUTPUTS-1:0]        output_label, outputs_leaving;
      wire [S*INPUTS*OUTPUTS-1:0] label_pairs;
      wire [S*CELLS-1:0]          earlier, found;
      wire [NEAR_W-1:0]           near;
      wire [S-1:0]                first;  // this is the label's first iteration
      wire [INPUTS*OUTPUTS-1:0]   alike;
      wire [CELLS-1:0]            match, remaining;
      wire [INPUTS-1:0]           inputs, move_inputs;
      wire [OUTPUTS-1:0]          outputs, move_outputs;
      wire [POINTER_W-1:0]        ahead;

      for (l = 0; l < S; l = l + 1) begin : gen_label
        localparam [FRAME-1:0] BEGINS = making(r, l), ENDS = making(r, l + ITERATIONS - 1);

        wire [INPUTS-1:0]  its_inputs  = input_label[l*INPUTS +: INPUTS];
        wire [OUTPUTS-1:0] its_outputs = output_label[l*OUTPUTS +: OUTPUTS];
        wire               ends        = |(phase & ENDS);

        reg [INPUTS*OUTPUTS-1:0] its_rows;
        integer                  i;
        always @* for (i = 0; i < INPUTS; i = i + 1) its_rows[i*OUTPUTS +: OUTPUTS] = {OUTPUTS{its_inputs[i]}};

        assign first[l] = |(phase & BEGINS);

        assign label_pairs[l*INPUTS*OUTPUTS +: INPUTS*OUTPUTS] = its_rows & {INPUTS{its_outputs}};

        assign inputs_leaving[l*INPUTS +: INPUTS]    = ends ? its_inputs : its_inputs & inputs;
        assign outputs_leaving[l*OUTPUTS +: OUTPUTS] = ends ? its_outputs : its_outputs & outputs;

        assign found[l*CELLS +: CELLS] =
            earlier[l*CELLS +: CELLS] | (match & {CLASSES{its_rows}});
      end

      sg_merge #(.N(S), .WIDTH(INPUTS*OUTPUTS)) u_alike (.data_i(label_pairs), .data_o(alike));

      sg_onehot_mux #(.N(S), .WIDTH(INPUTS))
          u_move_inputs (.data_i(input_label), .select_i(first), .data_o(move_inputs));
      sg_onehot_mux #(.N(S), .WIDTH(OUTPUTS))
          u_move_outputs (.data_i(output_label), .select_i(first), .data_o(move_outputs));

      sg_round #(
        .INPUTS    (INPUTS),
        .OUTPUTS   (OUTPUTS),
        .CLASSES   (CLASSES),
        .WEIGHT_W  (WEIGHT_W),
        .POINTER_W (POINTER_W),
        .KEEPER    (r == 0 ? 1 : 0),
        .NUMBER    (r)
      ) u_round (
        .clk_i          (clk_i),
        .rst_i          (rst_i),
        .req_i          (near[CELLS-1:0] & {CLASSES{alike & ~barred_i}}),
        .weight_i       (weight_i),
        .ahead_i        (gen_round[0].ahead),
        .ahead_o        (ahead),
        .move_inputs_i  (move_inputs),
        .move_outputs_i (move_outputs),
        .match_o        (match),
        .inputs_o       (inputs),
        .outputs_o      (outputs),
        .remaining_o    (remaining)
      );

      wire [S*INPUTS-1:0]  next_input_label  = (input_label & ~inputs_leaving) | inputs_leaving << INPUTS;
      wire [S*OUTPUTS-1:0] next_output_label = (output_label & ~outputs_leaving) | outputs_leaving << OUTPUTS;
      wire [NEAR_W-1:0]    next_near         = (near & ~{STEPS+1{match}}) | near >> CELLS;

      if (r == 0) begin : gen_first
        assign {input_label, output_label, near, earlier} = {input_label_q, output_label_q, near_q, found_q};
      end else begin : gen_later
        assign input_label  = gen_round[r-1].next_input_label;
        assign output_label = gen_round[r-1].next_output_label;
        assign near         = gen_round[r-1].next_near;
        assign earlier      = gen_round[r-1].found;
      end

      wire unused = &{1'b0, ahead, remaining};
    end
  endgenerate

  wire [NEAR_W-1:0] left    = gen_round[STEPS-1].next_near;
  wire              restart = rst_i || phase[FRAME-1];

  always @(posedge clk_i) begin
    input_label_q  <= restart ? ~({S*INPUTS{1'b1}} << INPUTS) : gen_round[STEPS-1].next_input_label;
    output_label_q <= restart ? ~({S*OUTPUTS{1'b1}} << OUTPUTS) : gen_round[STEPS-1].next_output_label;
    found_q        <= restart ? 0 : gen_round[STEPS-1].found;
    leaving_q      <= rst_i ? 0 : restart ? gen_round[STEPS-1].found : leaving_q >> CELLS;
    near_q         <= rst_i ? 0 : left | (~(~left << CELLS) & {STEPS+1{feed}});
  end

  assign match_o = leaving_q[CELLS-1:0];

endmodule

`default_nettype wire
