// sg_counting_scheduler_proof: a scheduler that counts requests always gives a matching,
// and grants no more of a queue than have arrived. One queue, of the solver's choosing,
// is counted here.
`default_nettype none

module sg_counting_scheduler_proof #(
  parameter INPUTS   = 2,
  parameter OUTPUTS  = 2,
  parameter CLASSES  = 1,
  parameter WEIGHT_W = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          arrived_i,
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [INPUTS*OUTPUTS-1:0]                  barred_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          watch_i  // read during reset
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;

  wire              rst, input_twice, output_twice;
  wire [CELLS-1:0]  match;
  wire [INPUTS-1:0] matched;
  reg  [CELLS-1:0]  watched_q;
  reg  [1:0]        count_q;
  wire [CELLS-1:0]  arrived = count_q == 3 ? arrived_i & ~watched_q : arrived_i;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_counting_scheduler #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .COUNT_W  (2)
  ) u_dut (
    .clk_i     (clk_i),
    .rst_i     (rst),
    .arrived_i (arrived),
    .weight_i  (weight_i),
    .barred_i  (barred_i),
    .match_o   (match)
  );

  sg_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_rules (
    .req_i          (match),
    .match_i        (match),
    .unrequested_o  (),
    .input_twice_o  (input_twice),
    .output_twice_o (output_twice),
    .not_maximal_o  (),
    .inputs_o       (matched)
  );

  wire granted = |(match & watched_q);

  always @(posedge clk_i) begin
    if (rst) watched_q <= watch_i & -watch_i;
    count_q <= rst ? 2'd0 : count_q + |(arrived & watched_q) - granted;
  end

  always @* if (!rst) begin
    only_requests_are_matched:  assert (!granted || count_q != 0);
    no_input_is_matched_twice:  assert (!input_twice);
    no_output_is_matched_twice: assert (!output_twice);
    every_port_is_matched:      cover (granted && &matched[(INPUTS <= OUTPUTS ? INPUTS : OUTPUTS)-1:0]);
  end

endmodule

`default_nettype wire
