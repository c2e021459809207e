// sg_table_lookup: compares a key with all rules at once, for every input in every cycle. The lowest rule
// that matches answers, two cycles later.
//
// A rule is these words: its inputs, its outputs, its class, the value, and the mask.
`default_nettype none

module sg_table_lookup #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer PRIO_W  = 1,
  parameter integer BYTES   = 12,
  parameter integer WORDS   = 1,
  parameter integer RULES     = 1,
  parameter integer KEY_BYTES = 1,
  parameter integer KEY_W     = 32 * ((KEY_BYTES + 3) / 4),  // derived, as is the next
  parameter integer RULE_W    = 96 + 2*KEY_W,
`ifndef WITHOUT_FIXED
  parameter [RULES*RULE_W-1:0] FIXED  = 0,  // the rules, in place of settings_i
`endif
  parameter [8*KEY_BYTES-1:0]  PLACES = 0   // where each byte of the key lies in the header
) (
  input  wire                        clk_i,
  input  wire                        rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]           ask_i,
  output wire [INPUTS-1:0]           taken_o,
  input  wire [INPUTS*8*BYTES-1:0]   header_i,
  input  wire [INPUTS-1:0]           good_i,
  input  wire [32*WORDS-1:0]         settings_i,
  output wire [INPUTS-1:0]           answer_o,
  output wire [INPUTS*OUTPUTS-1:0]   outputs_o,
  output wire [INPUTS*PRIO_W-1:0]    class_o
);

`ifndef WITHOUT_FIXED
  wire [RULES*RULE_W-1:0] rules = FIXED;
`else
  wire [RULES*RULE_W-1:0] rules = settings_i;
`endif
  wire [RULES*(PRIO_W+OUTPUTS)-1:0] actions;
  wire                              unused = ^{good_i, settings_i, rules, header_i};
  reg  [INPUTS-1:0]                 asked_q, answer_q;

  always @(posedge clk_i) {answer_q, asked_q} <= rst_i ? {2*INPUTS{1'b0}} : {asked_q, ask_i};

  assign {taken_o, answer_o} = {{INPUTS{1'b1}}, answer_q};

  genvar i, r, b;
  generate
    for (r = 0; r < RULES; r = r + 1) begin : gen_action
      assign actions[r*(PRIO_W+OUTPUTS) +: PRIO_W+OUTPUTS] = {rules[r*RULE_W + 64 +: PRIO_W], rules[r*RULE_W + 32 +: OUTPUTS]};
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [8*KEY_BYTES-1:0]    key;
      wire [RULES-1:0]          matches_d, beaten;
      wire [PRIO_W+OUTPUTS-1:0] action_d;
      reg  [RULES-1:0]          matches_q;
      reg  [PRIO_W+OUTPUTS-1:0] action_q;

      for (b = 0; b < KEY_BYTES; b = b + 1) begin : gen_byte
        localparam integer PLACE = {24'd0, PLACES[8*b +: 8]};
        assign key[8*b +: 8] = header_i[8*(i*BYTES + PLACE) +: 8];
      end

      for (r = 0; r < RULES; r = r + 1) begin : gen_rule
        localparam AT = r*RULE_W + 96;
        assign matches_d[r] = rules[r*RULE_W + i] && ~|((key ^ rules[AT +: 8*KEY_BYTES]) & rules[AT + KEY_W +: 8*KEY_BYTES]);
      end

      sg_any_below #(.N(RULES)) u_beaten (.bits_i(matches_q), .below_o(beaten));
      sg_onehot_mux #(.N(RULES), .WIDTH(PRIO_W + OUTPUTS)) u_action (.data_i(actions), .select_i(matches_q & ~beaten), .data_o(action_d));

      always @(posedge clk_i) {matches_q, action_q} <= {matches_d, action_d};

      assign {class_o[i*PRIO_W +: PRIO_W], outputs_o[i*OUTPUTS +: OUTPUTS]} = action_q;
    end
  endgenerate

endmodule

`default_nettype wire
