// sg_queued_matcher: sg_matcher for a scheduler that counts packets and answers some
// cycles later.
//
// Such a scheduler cannot know which ports will be in the middle of a packet by then. So
// each grant joins a short queue at its input and another at its output, and its packet
// crosses when it heads both. All queues see the grants in one order, so they cannot
// wait for each other in a circle. A port whose queue is crowded is barred from new
// matchings, as is what sg_starvation_guard holds back.
`default_nettype none

module sg_queued_matcher #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer CLASSES   = 1,
  parameter integer WEIGHT_W  = 1,
  parameter integer RANKED    = 0,     // a higher class may starve a lower one
  parameter integer PATIENCE  = 1024,  // see sg_starvation_guard
  parameter integer COUNT_W   = 4,     // a queue holds fewer than 2**COUNT_W packets
  parameter integer LOOKAHEAD = 2      // grants that the scheduler may still give a port once it is barred
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,      // synchronous, active high
  // Per queue, at place (input*CLASSES + class)*OUTPUTS + output.
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          arrived_i,  // a packet has begun to enter it
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          waiting_i,  // it holds a beat
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          last_i,     // which ends its packet
  input  wire [INPUTS*CLASSES*OUTPUTS*WEIGHT_W-1:0] weight_i,
  output wire [INPUTS*CLASSES*OUTPUTS-1:0]          read_o,
  input  wire [OUTPUTS-1:0]                         room_i,     // the output can take a beat
  output wire [INPUTS*OUTPUTS-1:0]                  gnt_o,      // read_o without the classes
  output wire [OUTPUTS-1:0]                         kept_o,     // for packets that have waited long
  output reg  [OUTPUTS-1:0]                         free_o      // registered: a packet has just ended
);

  localparam QUEUES = CLASSES * OUTPUTS;
  localparam CELLS  = INPUTS * QUEUES;

  wire [CELLS*WEIGHT_W-1:0] weight;
  wire [CELLS-1:0]          arrived, match, grants, senior;
  wire [CELLS-1:0]          ending = read_o & last_i;
  wire [INPUTS*OUTPUTS-1:0] pairs, barred, expected;
  wire [OUTPUTS*INPUTS-1:0] pairs_by_output, heads_by_output;
  wire [OUTPUTS-1:0]        output_crowded, output_done;
  wire [INPUTS-1:0]         insist;

  // The scheduler orders queues by class first.
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS))
      u_arrived (.rows_i(arrived_i), .columns_o(arrived));
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS*WEIGHT_W))
      u_weight (.rows_i(weight_i), .columns_o(weight));
  sg_transpose #(.ROWS(CLASSES), .COLUMNS(INPUTS), .WIDTH(OUTPUTS))
      u_grants (.rows_i(match), .columns_o(grants));

  sg_counting_scheduler #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .COUNT_W  (COUNT_W)
  ) u_scheduler (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .arrived_i (arrived),
    .weight_i  (weight),
    .barred_i  (barred),
    .match_o   (match)
  );

  sg_merge #(.N(CLASSES), .WIDTH(INPUTS*OUTPUTS)) u_pairs (.data_i(match), .data_o(pairs));
  sg_merge #(.N(INPUTS*CLASSES), .WIDTH(OUTPUTS)) u_done (.data_i(ending), .data_o(output_done));

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_by_output (.rows_i(pairs), .columns_o(pairs_by_output));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_by_input (.rows_i(heads_by_output), .columns_o(expected));

  always @(posedge clk_i) free_o <= output_done;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [QUEUES-1:0] head;
      wire              crowded;
      wire [OUTPUTS-1:0] exempt;

      sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_exempt (.data_i(senior[i*QUEUES +: QUEUES]), .data_o(exempt));

      sg_grant_queue #(.N(QUEUES), .LOOKAHEAD(LOOKAHEAD)) u_grants (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .grant_i   (grants[i*QUEUES +: QUEUES]),
        .crowded_o (crowded),
        .head_o    (head),
        .done_i    (|ending[i*QUEUES +: QUEUES])
      );

      assign read_o[i*QUEUES +: QUEUES] =
          head & waiting_i[i*QUEUES +: QUEUES] & {CLASSES{expected[i*OUTPUTS +: OUTPUTS] & room_i}};

      sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_gnt (
        .data_i (read_o[i*QUEUES +: QUEUES]),
        .data_o (gnt_o[i*OUTPUTS +: OUTPUTS])
      );

      assign barred[i*OUTPUTS +: OUTPUTS] =
          ~exempt & (kept_o | {OUTPUTS{insist[i]}}) | output_crowded | {OUTPUTS{crowded}};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_grant_queue #(.N(INPUTS), .LOOKAHEAD(LOOKAHEAD)) u_grants (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .grant_i   (pairs_by_output[o*INPUTS +: INPUTS]),
        .crowded_o (output_crowded[o]),
        .head_o    (heads_by_output[o*INPUTS +: INPUTS]),
        .done_i    (output_done[o])
      );
    end
  endgenerate

  sg_starvation_guard #(
    .INPUTS   (INPUTS),
    .ROWS     (CLASSES),
    .OUTPUTS  (OUTPUTS),
    .RANKED   (RANKED),
    .PATIENCE (PATIENCE)
  ) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting_i),
    .served_i  (read_o),
    .open_i    (room_i & ~output_crowded),
    .senior_o  (senior),
    .kept_o    (kept_o),
    .insist_o  (insist)
  );

endmodule

`default_nettype wire
