// sg_clos_loader: takes a plan and its settings from outside, in place of sg_clos_solver's work.
//
// They come as the WORDS words that `switchgen route` prints, the last one with load_last_i. The
// lanes whose outputs change finish their packets; then the plan is adopted, and the settings follow.
// The other lanes lose no cycle. load_ready_o is low from the last word until all that is done.
`default_nettype none

module sg_clos_loader #(
  parameter integer LANES      = 4,
  parameter integer SETTINGS_W = 12,
  parameter integer WORDS      = 1,  // enough for the settings and, above them, the plan
  parameter integer LANE_W     = LANES > 1 ? $clog2(LANES) : 1  // derived
) (
  input  wire                    clk_i,
  input  wire                    rst_i,       // synchronous, active high
  input  wire                    load_valid_i,
  output wire                    load_ready_o,
  input  wire                    load_last_i,
  input  wire [31:0]             load_data_i,
  output wire                    loading_o,   // no visit may begin
  input  wire                    resting_i,   // none is under way
  input  wire [LANES*LANE_W-1:0] plan_i,
  output wire [LANES-1:0]        leaving_o,   // these lanes may begin no packet
  input  wire [LANES-1:0]        busy_i,
  output wire                    adopt_o,     // plan_o becomes the plan
  output wire [LANES*LANE_W-1:0] plan_o,
  input  wire                    settled_i,   // the network is not reading settings
  input  wire                    clean_i,     // no change of the marks has come in between
  output wire                    preset_o,    // the network is to read the loaded ones
  input  wire [SETTINGS_W-1:0]   settings_i,  // the solver's
  output wire [SETTINGS_W-1:0]   settings_o
);

  localparam [2:0] FILL = 0, REST = 1, STOP = 2, DRAIN = 3, ADOPT = 4, PRESET = 5, HOLD = 6;

  reg [2:0]          state_q;
  reg [WORDS*32-1:0] words_q;
  reg [LANES-1:0]    differs_q;

  wire [(WORDS+1)*32-1:0] words = {load_data_i, words_q};

  always @(posedge clk_i) begin
    if (load_valid_i && load_ready_o) words_q <= words[32 +: WORDS*32];

    if (rst_i) state_q <= FILL;
    else case (state_q)
      FILL:    if (load_valid_i && load_last_i) state_q <= REST;
      REST:    if (resting_i) state_q <= STOP;
      STOP:    state_q <= DRAIN;
      DRAIN:   if (!(|(differs_q & busy_i))) state_q <= ADOPT;
      ADOPT:   state_q <= PRESET;
      PRESET:  if (settled_i) state_q <= clean_i ? HOLD : FILL;
      default: if (settled_i) state_q <= FILL;
    endcase
  end

  genvar n;
  generate
    for (n = 0; n < LANES; n = n + 1) begin : gen_lane
      always @(posedge clk_i) differs_q[n] <= plan_i[n*LANE_W +: LANE_W] != plan_o[n*LANE_W +: LANE_W];
    end
  endgenerate

  assign load_ready_o = state_q == FILL;
  assign loading_o    = state_q != FILL;
  assign leaving_o    = differs_q & {LANES{state_q == STOP || state_q == DRAIN || state_q == ADOPT}};
  assign adopt_o      = state_q == ADOPT;
  assign preset_o     = state_q == PRESET && settled_i && clean_i;
  assign plan_o       = words_q[SETTINGS_W +: LANES*LANE_W];
  assign settings_o   = state_q == HOLD ? words_q[SETTINGS_W-1:0] : settings_i;

  wire unused = ^words[31:0];

endmodule

`default_nettype wire
