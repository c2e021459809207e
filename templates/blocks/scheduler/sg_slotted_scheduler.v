// sg_slotted_scheduler: the algorithm of sg_round on one set of arbiters, one registered step
// in each cycle, behind the ports of sg_booking_scheduler.
//
// Offers are made in even cycles and answered in odd ones, so an iteration takes two cycles, and the
// next works on the ports that are still open. This is how Akpinar, "Switch fabric schedulers with
// intelligent multi-class support", 2014, and Darvishan, Yeganeh and Sarabchi, "Design and implementation
// of a fast VOQ scheduler for a switch fabric", 2008, find a matching while a cell crosses. Their ports
// share one slot. Here each opens when its own packet nears its end, so no iteration is the first for
// all, and every one moves the pointers.
`default_nettype none

module sg_slotted_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  // The algorithm, as in sg_round.
  parameter integer INPUTS_FIRST = 0,
  parameter [31:0] ON_MATCH = "past",
  parameter [31:0] ON_REFUSAL = "stay",
  parameter integer SEED = 1,
  parameter integer INPUT_VISITS = 1,
  parameter integer OUTPUT_VISITS = 1,
  parameter integer LISTED = 1,
  parameter [LISTED*8-1:0] HOT_OUTPUTS = 0,
  parameter [LISTED*8-1:0] HOT_INPUTS = 0
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,          // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,          // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [INPUTS-1:0]                          input_open_i,
  input  wire [OUTPUTS-1:0]                         output_open_i,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o         // for one cycle
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;

  localparam OFFER_PORTS   = INPUTS_FIRST != 0 ? INPUTS : OUTPUTS;
  localparam ANSWER_PORTS  = INPUTS_FIRST != 0 ? OUTPUTS : INPUTS;
  localparam OFFER_VISITS  = INPUTS_FIRST != 0 ? INPUT_VISITS : OUTPUT_VISITS;
  localparam ANSWER_VISITS = INPUTS_FIRST != 0 ? OUTPUT_VISITS : INPUT_VISITS;
  localparam OFFER_STOPS   = ANSWER_PORTS + OFFER_VISITS - 1;
  localparam ANSWER_STOPS  = OFFER_PORTS + ANSWER_VISITS - 1;
  localparam PORT_W        = CLASSES * OFFER_STOPS;
  localparam OFFER_W       = OFFER_PORTS * PORT_W;
  localparam ANSWER_W      = ANSWER_PORTS * CLASSES * ANSWER_STOPS;

  reg                     answering_q;
  reg  [CELLS-1:0]        offer_q, match_q;
  reg  [OFFER_W-1:0]      offer_stop_q;
  reg  [ANSWER_W-1:0]     answer_stop_q;
  reg  [ANSWER_PORTS-1:0] answered_q;  // a port that gets an offer is sure of a match
  wire [CELLS-1:0]        offer, answer, answerable, offerable, unused_offers, unused_matches;
  wire [OFFER_W-1:0]      offer_stop, offer_ahead, stop_counts;
  wire [ANSWER_W-1:0]     answer_stop, answer_ahead;
  wire [INPUTS-1:0]       inputs_offered, inputs_matched;
  wire [OUTPUTS-1:0]      outputs_offered, outputs_matched;
  wire [OFFER_PORTS-1:0]  taken, may_offer;
  wire [ANSWER_PORTS-1:0] offered, may_answer;

  sg_unmatched #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_offered (
    .req_i     (offer_q),
    .match_i   (offer_q),
    .inputs_o  (inputs_offered),
    .outputs_o (outputs_offered),
    .req_o     (unused_offers)
  );

  sg_unmatched #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_matched (
    .req_i     (match_q),
    .match_i   (match_q),
    .inputs_o  (inputs_matched),
    .outputs_o (outputs_matched),
    .req_o     (unused_matches)
  );

  genvar row, p;
  generate
    if (INPUTS_FIRST != 0) begin : gen_inputs_offer
      assign {taken, offered}        = {inputs_matched, outputs_offered};
      assign {may_offer, may_answer} = {input_open_i & ~taken, output_open_i & ~answered_q};

      for (row = 0; row < CLASSES*INPUTS; row = row + 1) begin : gen_row
        assign offerable[row*OUTPUTS +: OUTPUTS]  = {OUTPUTS{may_offer[row % INPUTS]}};
        assign answerable[row*OUTPUTS +: OUTPUTS] = may_answer;
      end
    end else begin : gen_outputs_offer
      assign {taken, offered}        = {outputs_matched, inputs_offered};
      assign {may_offer, may_answer} = {output_open_i & ~taken, input_open_i & ~answered_q};

      for (row = 0; row < CLASSES*INPUTS; row = row + 1) begin : gen_row
        assign offerable[row*OUTPUTS +: OUTPUTS]  = may_offer;
        assign answerable[row*OUTPUTS +: OUTPUTS] = {OUTPUTS{may_answer[row % INPUTS]}};
      end
    end

    for (p = 0; p < OFFER_PORTS; p = p + 1) begin : gen_port
      assign stop_counts[p*PORT_W +: PORT_W] = {PORT_W{may_offer[p]}};
    end
  endgenerate

  sg_matching_step #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .BY_INPUT (INPUTS_FIRST),
    .SEED     (SEED*1024),
    .VISITS   (OFFER_VISITS),
    .LISTED   (LISTED),
    .HOT      (INPUTS_FIRST != 0 ? HOT_OUTPUTS : HOT_INPUTS)
  ) u_offer (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i & answerable),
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
    .SEED     (SEED*1024 + 1),
    .VISITS   (ANSWER_VISITS),
    .LISTED   (LISTED),
    .HOT      (INPUTS_FIRST != 0 ? HOT_INPUTS : HOT_OUTPUTS)
  ) u_answer (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (offer_q),
    .weight_i (weight_i),
    .ahead_i  (answer_ahead),
    .stop_o   (answer_stop),
    .pick_o   (answer)
  );

  // Whether a port may offer is known late, so it picks in any case.
  always @(posedge clk_i) begin
    answering_q <= !rst_i && !answering_q;
    if (!answering_q) {offer_q, offer_stop_q} <= {offer & offerable, offer_stop & stop_counts};
    {match_q, answer_stop_q, answered_q} <= answering_q && !rst_i ? {answer, answer_stop, offered} : 0;
  end

  // An offer counts as refused at once, and as taken a cycle later, when its port makes none.
  sg_pointers #(
    .PORTS      (OFFER_PORTS),
    .CLASSES    (CLASSES),
    .STOPS      (OFFER_STOPS),
    .ON_MATCH   (ON_MATCH),
    .ON_REFUSAL (ON_REFUSAL)
  ) u_offer_pointers (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .move_i    (taken | {OFFER_PORTS{answering_q}}),
    .stop_i    (offer_stop_q),
    .matched_i ({OFFER_PORTS{!answering_q}}),
    .ahead_o   (offer_ahead)
  );

  sg_pointers #(.PORTS(ANSWER_PORTS), .CLASSES(CLASSES), .STOPS(ANSWER_STOPS), .ON_MATCH(ON_MATCH)) u_answer_pointers (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .move_i    ({ANSWER_PORTS{1'b1}}),
    .stop_i    (answer_stop_q),
    .matched_i ({ANSWER_PORTS{1'b1}}),
    .ahead_o   (answer_ahead)
  );

  assign match_o = match_q;

  wire unused = &{1'b0, inputs_offered, inputs_matched, outputs_offered, outputs_matched};

endmodule

`default_nettype wire
