// sg_round: one iteration of a matching: an offer and an answer.
//
// Every port of one side picks one of its requests, and every port of the other side
// picks one of the offers that reach it. With outputs first these are the grant and the
// accept of PIM, RRM, iSLIP and FIRM; with inputs first, the request and the grant of
// DRRM. The slot sg_pick says how a port picks.
//
// Of the rounds that work on one matching, the first keeps the pointers and lends them
// to all. Later rounds must not move them, or a request could starve (McKeown, "The
// iSLIP scheduling algorithm for input-queued switches", 1999).
`default_nettype none

module sg_round #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer CLASSES   = 1,
  parameter integer WEIGHT_W  = 1,
  parameter integer POINTER_W = 32,  // OFFER_W + ANSWER_W below
  parameter integer KEEPER    = 1,   // this round keeps the pointers
  parameter integer SPLIT     = 0,   // 1: the answer is to the offer of the cycle before
  parameter integer NUMBER    = 0,   // below 512; rounds that pick at random need different ones
  // The algorithm.
  parameter integer INPUTS_FIRST = 0,
  parameter [31:0] ON_MATCH = "past",  // where a pointer goes: see sg_pointers
  parameter [31:0] ON_REFUSAL = "stay",
  parameter integer SEED = 1,
  // Weighted DRRM: the visits that each port pays its hot partner in one turn.
  parameter integer INPUT_VISITS = 1,
  parameter integer OUTPUT_VISITS = 1,
  parameter integer LISTED = 1,  // ports in the tables below; port p beyond them has partner p
  parameter [LISTED*8-1:0] HOT_OUTPUTS = 0,  // a byte for each input
  parameter [LISTED*8-1:0] HOT_INPUTS = 0  // a byte for each output
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,           // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,           // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [POINTER_W-1:0]                       ahead_i,         // the keeper's ahead_o
  output wire [POINTER_W-1:0]                       ahead_o,
  input  wire [INPUTS-1:0]                          move_inputs_i,   // whose pointers may move
  input  wire [OUTPUTS-1:0]                         move_outputs_i,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o,
  output wire [INPUTS-1:0]                          inputs_o,        // those in the match
  output wire [OUTPUTS-1:0]                         outputs_o,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          remaining_o      // the requests between the others
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;

  localparam OFFER_PORTS   = INPUTS_FIRST != 0 ? INPUTS : OUTPUTS;
  localparam ANSWER_PORTS  = INPUTS_FIRST != 0 ? OUTPUTS : INPUTS;
  localparam OFFER_VISITS  = INPUTS_FIRST != 0 ? INPUT_VISITS : OUTPUT_VISITS;
  localparam ANSWER_VISITS = INPUTS_FIRST != 0 ? OUTPUT_VISITS : INPUT_VISITS;
  localparam OFFER_STOPS   = ANSWER_PORTS + OFFER_VISITS - 1;  // in one turn of a pointer
  localparam ANSWER_STOPS  = OFFER_PORTS + ANSWER_VISITS - 1;
  localparam OFFER_W       = OFFER_PORTS * CLASSES * OFFER_STOPS;
  localparam ANSWER_W      = ANSWER_PORTS * CLASSES * ANSWER_STOPS;

  wire [CELLS-1:0]    offer_d, offer;
  wire [OFFER_W-1:0]  offer_stop_d, offer_stop;
  wire [ANSWER_W-1:0] answer_stop;

  sg_matching_step #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .BY_INPUT (INPUTS_FIRST),
    .SEED     (SEED*1024 + 2*NUMBER),
    .VISITS   (OFFER_VISITS),
    .LISTED   (LISTED),
    .HOT      (INPUTS_FIRST != 0 ? HOT_OUTPUTS : HOT_INPUTS)
  ) u_offer (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .weight_i (weight_i),
    .ahead_i  (ahead_i[0 +: OFFER_W]),
    .stop_o   (offer_stop_d),
    .pick_o   (offer_d)
  );

  sg_matching_step #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .BY_INPUT (1 - INPUTS_FIRST),
    .SEED     (SEED*1024 + 2*NUMBER + 1),
    .VISITS   (ANSWER_VISITS),
    .LISTED   (LISTED),
    .HOT      (INPUTS_FIRST != 0 ? HOT_INPUTS : HOT_OUTPUTS)
  ) u_answer (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (offer),
    .weight_i (weight_i),
    .ahead_i  (ahead_i[OFFER_W +: ANSWER_W]),
    .stop_o   (answer_stop),
    .pick_o   (match_o)
  );

  sg_unmatched #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_unmatched (
    .req_i     (req_i),
    .match_i   (match_o),
    .inputs_o  (inputs_o),
    .outputs_o (outputs_o),
    .req_o     (remaining_o)
  );

  generate
    if (SPLIT != 0) begin : gen_split
      reg [CELLS-1:0]   offer_q;
      reg [OFFER_W-1:0] offer_stop_q;

      always @(posedge clk_i) {offer_q, offer_stop_q} <= rst_i ? 0 : {offer_d, offer_stop_d};

      assign {offer, offer_stop} = {offer_q, offer_stop_q};
    end else begin : gen_whole
      assign {offer, offer_stop} = {offer_d, offer_stop_d};
    end

    if (KEEPER != 0) begin : gen_keeper
      wire [OFFER_PORTS-1:0]  offer_moves, offer_taken;
      wire [ANSWER_PORTS-1:0] answer_moves;

      if (INPUTS_FIRST != 0) begin : gen_inputs_offer
        assign {offer_moves, offer_taken, answer_moves} = {move_inputs_i, inputs_o, move_outputs_i};
      end else begin : gen_outputs_offer
        assign {offer_moves, offer_taken, answer_moves} = {move_outputs_i, outputs_o, move_inputs_i};
      end

      sg_pointers #(
        .PORTS      (OFFER_PORTS),
        .CLASSES    (CLASSES),
        .STOPS      (OFFER_STOPS),
        .ON_MATCH   (ON_MATCH),
        .ON_REFUSAL (ON_REFUSAL)
      ) u_offer_pointers (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .move_i    (offer_moves),
        .stop_i    (offer_stop),
        .matched_i (offer_taken),
        .ahead_o   (ahead_o[0 +: OFFER_W])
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
        .move_i    (answer_moves),
        .stop_i    (answer_stop),
        .matched_i ({ANSWER_PORTS{1'b1}}),
        .ahead_o   (ahead_o[OFFER_W +: ANSWER_W])
      );
    end else begin : gen_borrower
      wire unused = &{1'b0, move_inputs_i, move_outputs_i, offer_stop, answer_stop};

      assign ahead_o = 0;
    end
  endgenerate

endmodule

`default_nettype wire
