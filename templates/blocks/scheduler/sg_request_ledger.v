// sg_request_ledger: matches open ports to each other with a scheduler that counts its requests.
//
// Such a scheduler has several matchings under way, so it is shown every port that may be open by the
// time they are ready. A match that finds a port closed is refused, and its request made again.
// So each queue counts the packets that have no request in the scheduler: an arrival or a match adds
// one, and the end of a packet takes one off. With one-beat packets and ready sinks nothing is refused,
// and the scheduler gets one request for each arrival, a cycle later.
//
// A pointer also moves for a match that is refused, and could pass over the same input every time.
// So a queue that has had its turn with a packet of several beats is hidden for as long as an idle
// input, which has not had one, asks for the same output in the same class.
`default_nettype none

module sg_request_ledger #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer COUNT_W  = 4   // a queue holds fewer than 2**COUNT_W packets
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,          // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,          // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          arrived_i,      // the queue has one packet more
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          ended_i,        // and one fewer
  input  wire [INPUTS-1:0]                          input_idle_i,
  input  wire [INPUTS-1:0]                          input_near_i,   // open, or soon to be
  input  wire [OUTPUTS-1:0]                         output_near_i,
  input  wire [INPUTS-1:0]                          input_open_i,
  input  wire [OUTPUTS-1:0]                         output_open_i,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o         // for one cycle
);

  localparam ROWS  = CLASSES * INPUTS;
  localparam CELLS = ROWS * OUTPUTS;

  reg  [CELLS-1:0]           proposed_q, matched_q;
  reg  [CELLS-1:0]           served_q;  // it has had its turn
  wire [CELLS-1:0]           owing, proposed, served;
  wire [INPUTS*OUTPUTS-1:0]  idle, near, open, asking;
  wire [CLASSES*OUTPUTS-1:0] awaited;
  wire [CELLS-1:0]           shown  = req_i & ~served_q;
  wire [CELLS-1:0]           hungry = shown & {CLASSES{idle}};

  sg_merge #(.N(CLASSES), .WIDTH(INPUTS*OUTPUTS)) u_asking (.data_i(shown), .data_o(asking));

  sg_counting_scheduler #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .COUNT_W  (COUNT_W)
  ) u_scheduler (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .arrived_i (owing),
    .weight_i  (weight_i),
    .barred_i  (~(asking & near)),
    .match_o   (proposed)
  );

  assign match_o = proposed & req_i & {CLASSES{open}};

  always @(posedge clk_i) {proposed_q, matched_q, served_q} <= rst_i ? 0 : {proposed, match_o, served};

  genvar c, i, q;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      localparam PAIRS = INPUTS * OUTPUTS;
      localparam AT    = c * PAIRS;

      sg_merge #(.N(INPUTS), .WIDTH(OUTPUTS)) u_awaited (.data_i(hungry[AT +: PAIRS]), .data_o(awaited[c*OUTPUTS +: OUTPUTS]));

      assign served[AT +: PAIRS] =
          (served_q[AT +: PAIRS] | matched_q[AT +: PAIRS] & ~ended_i[AT +: PAIRS]) & {INPUTS{awaited[c*OUTPUTS +: OUTPUTS]}};
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      assign idle[i*OUTPUTS +: OUTPUTS] = {OUTPUTS{input_idle_i[i]}};
      assign near[i*OUTPUTS +: OUTPUTS] = output_near_i & {OUTPUTS{input_near_i[i]}};
      assign open[i*OUTPUTS +: OUTPUTS] = output_open_i & {OUTPUTS{input_open_i[i]}};
    end

    for (q = 0; q < CELLS; q = q + 1) begin : gen_queue
      reg  [COUNT_W:0] owed_q;  // less one, so that the sign says "none"
      wire [2:0]       change = {2'b00, arrived_i[q]} + {2'b00, proposed_q[q]} - {2'b00, ended_i[q]} - {2'b00, owing[q]};

      always @(posedge clk_i) owed_q <= rst_i ? {COUNT_W+1{1'b1}} : owed_q + {{COUNT_W-1{change[2]}}, change[1:0]};

      assign owing[q] = !owed_q[COUNT_W];
    end
  endgenerate

endmodule

`default_nettype wire
