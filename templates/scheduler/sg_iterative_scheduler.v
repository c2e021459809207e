// sg_iterative_scheduler: matches inputs to outputs in rounds of offer and answer.
//
// In each round every unmatched port of one side picks one of its requests, and
// every port of the other side picks one of the offers that reach it. With outputs
// first these are the grant and the accept of PIM, RRM, iSLIP and FIRM; with inputs
// first, the request and the grant of DRRM. The slot sg_pick says how a port picks.
// Pointers move on the first round alone, since later rounds could starve a request
// (McKeown, "The iSLIP scheduling algorithm for input-queued switches", 1999).
`default_nettype none

module sg_iterative_scheduler #(
  parameter INPUTS   = 4,  // 1 or more
  parameter OUTPUTS  = 4,  // 1 or more
  parameter CLASSES  = 1,  // the higher class wins
  parameter WEIGHT_W = 1,  // bits per weight
  parameter ITERATIONS = 1,  // rounds, all within the cycle
  parameter INPUTS_FIRST = 0,  // which side offers
  // Where a pointer goes, from the position that it picked: "past", "at" or "stay".
  parameter [31:0] ON_MATCH = "past",
  parameter [31:0] ON_REFUSAL = "stay",
  parameter SEED = 1,  // for picks at random
  // Weighted DRRM: the visits that each port pays its hot partner in one turn.
  parameter INPUT_VISITS = 1,
  parameter OUTPUT_VISITS = 1,
  parameter LISTED = 1,  // ports in the tables below; port p beyond them has partner p
  parameter [LISTED*8-1:0] HOT_OUTPUTS = 0,  // a byte for each input
  parameter [LISTED*8-1:0] HOT_INPUTS = 0  // a byte for each output
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // same cycle; at most one bit an input and an output
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;

  localparam OFFER_PORTS   = INPUTS_FIRST != 0 ? INPUTS : OUTPUTS;
  localparam ANSWER_PORTS  = INPUTS_FIRST != 0 ? OUTPUTS : INPUTS;
  localparam OFFER_VISITS  = INPUTS_FIRST != 0 ? INPUT_VISITS : OUTPUT_VISITS;
  localparam ANSWER_VISITS = INPUTS_FIRST != 0 ? OUTPUT_VISITS : INPUT_VISITS;
  localparam OFFER_STOPS   = ANSWER_PORTS + OFFER_VISITS - 1;  // in one turn of a pointer
  localparam ANSWER_STOPS  = OFFER_PORTS + ANSWER_VISITS - 1;

  wire [OFFER_PORTS*CLASSES*OFFER_STOPS-1:0]   offer_ahead;
  wire [ANSWER_PORTS*CLASSES*ANSWER_STOPS-1:0] answer_ahead;

  genvar r;
  generate
    for (r = 0; r < ITERATIONS; r = r + 1) begin : gen_round
      wire [CELLS-1:0]   req, offer, answer;
      wire [CELLS-1:0]   match;  // of this round and those before
      wire [CELLS-1:0]   remaining;
      wire [INPUTS-1:0]  inputs_matched;
      wire [OUTPUTS-1:0] outputs_matched;

      wire [OFFER_PORTS*CLASSES*OFFER_STOPS-1:0]   offer_stop;
      wire [ANSWER_PORTS*CLASSES*ANSWER_STOPS-1:0] answer_stop;

      sg_matching_step #(
        .INPUTS   (INPUTS),
        .OUTPUTS  (OUTPUTS),
        .CLASSES  (CLASSES),
        .WEIGHT_W (WEIGHT_W),
        .BY_INPUT (INPUTS_FIRST),
        .SEED     (SEED * 1024 + 2 * r),
        .VISITS   (OFFER_VISITS),
        .LISTED   (LISTED),
        .HOT      (INPUTS_FIRST != 0 ? HOT_OUTPUTS : HOT_INPUTS)
      ) u_offer (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (req),
        .weight_i (weight_i),
        .ahead_i  (offer_ahead),
        .stop_o   (offer_stop),
        .pick_o   (offer)
      );

      sg_matching_step #(
        .INPUTS   (INPUTS),
        .OUTPUTS  (OUTPUTS),
        .CLASSES  (CLASSES),
        .WEIGHT_W (WEIGHT_W),
        .BY_INPUT (1 - INPUTS_FIRST),
        .SEED     (SEED * 1024 + 2 * r + 1),
        .VISITS   (ANSWER_VISITS),
        .LISTED   (LISTED),
        .HOT      (INPUTS_FIRST != 0 ? HOT_INPUTS : HOT_OUTPUTS)
      ) u_answer (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (offer),
        .weight_i (weight_i),
        .ahead_i  (answer_ahead),
        .stop_o   (answer_stop),
        .pick_o   (answer)
      );

      sg_unmatched #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_unmatched (
        .req_i     (req),
        .match_i   (answer),
        .inputs_o  (inputs_matched),
        .outputs_o (outputs_matched),
        .req_o     (remaining)
      );

      if (r == 0) begin : gen_first
        assign req   = req_i;
        assign match = answer;
      end else begin : gen_later
        assign req   = gen_round[r-1].remaining;
        assign match = gen_round[r-1].match | answer;
      end

      wire unused = &{1'b0, remaining, inputs_matched, outputs_matched, offer_stop, answer_stop};
    end
  endgenerate

  assign match_o = gen_round[ITERATIONS-1].match;

  wire [OFFER_PORTS-1:0] offer_taken;

  generate
    if (INPUTS_FIRST != 0) begin : gen_inputs_offer
      assign offer_taken = gen_round[0].inputs_matched;
    end else begin : gen_outputs_offer
      assign offer_taken = gen_round[0].outputs_matched;
    end
  endgenerate

  sg_pointers #(
    .PORTS      (OFFER_PORTS),
    .CLASSES    (CLASSES),
    .STOPS      (OFFER_STOPS),
    .ON_MATCH   (ON_MATCH),
    .ON_REFUSAL (ON_REFUSAL)
  ) u_offer_pointers (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .stop_i    (gen_round[0].offer_stop),
    .matched_i (offer_taken),
    .ahead_o   (offer_ahead)
  );

  // An answer is never refused.
  sg_pointers #(
    .PORTS    (ANSWER_PORTS),
    .CLASSES  (CLASSES),
    .STOPS    (ANSWER_STOPS),
    .ON_MATCH (ON_MATCH)
  ) u_answer_pointers (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .stop_i    (gen_round[0].answer_stop),
    .matched_i ({ANSWER_PORTS{1'b1}}),
    .ahead_o   (answer_ahead)
  );

endmodule

`default_nettype wire
