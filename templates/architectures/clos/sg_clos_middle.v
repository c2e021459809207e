// sg_clos_middle: the state of one middle switch under sg_clos_dispatcher.
//
// It passes the requests of inputs that have both their links on to the output switches, and
// brings the answers back.
`default_nettype none

module sg_clos_middle #(
  parameter integer RADIX      = 2,  // ports on an outer switch
  parameter integer IN_GROUPS  = 2,  // input switches
  parameter integer OUT_GROUPS = 2,
  parameter integer TAG_W      = 2,  // what an output switch is told of a beat; the top bit is `last`
  parameter integer GROUP_W    = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1,  // derived
  parameter integer SOURCE_W   = IN_GROUPS > 1 ? $clog2(IN_GROUPS) : 1     // derived
) (
  input  wire                               clk_i,
  input  wire                               rst_i,    // synchronous, active high
  input  wire [IN_GROUPS*RADIX-1:0]         asks_i,   // inputs with a beat and a path through here
  input  wire [IN_GROUPS*RADIX*GROUP_W-1:0] group_i,  // each input's output switch
  input  wire [IN_GROUPS*RADIX*TAG_W-1:0]   tag_i,
  output wire [OUT_GROUPS-1:0]              req_o,    // for each output switch
  output wire [OUT_GROUPS*TAG_W-1:0]        tag_o,
  input  wire [OUT_GROUPS-1:0]              gnt_i,
  output wire [IN_GROUPS*RADIX-1:0]         moves_o,  // the inputs that were granted
  output reg  [OUT_GROUPS-1:0]              held_o,   // links that belong to a packet under way
  output wire [OUT_GROUPS*IN_GROUPS-1:0]    ahead_o,
  output wire [OUT_GROUPS*SOURCE_W-1:0]     setting_o
);

  wire [OUT_GROUPS*IN_GROUPS-1:0] closed, used;
  wire [IN_GROUPS*TAG_W-1:0]      tags;
  wire [IN_GROUPS-1:0]            granted;
  wire [OUT_GROUPS-1:0]           last;

  sg_clos_crosspoints #(.RADIX(RADIX), .IN_GROUPS(IN_GROUPS), .OUT_GROUPS(OUT_GROUPS)) u_closed (
    .asks_i  (asks_i),
    .group_i (group_i),
    .asked_o (closed)
  );

  sg_clos_switch #(.INPUTS(IN_GROUPS), .OUTPUTS(OUT_GROUPS), .WIDTH(TAG_W)) u_tags (
    .setting_i (setting_o),
    .words_i   (tags),
    .words_o   (tag_o)
  );

  sg_merge #(.N(OUT_GROUPS), .WIDTH(IN_GROUPS)) u_granted (.data_i(used), .data_o(granted));

  sg_pointers #(.PORTS(OUT_GROUPS), .STOPS(IN_GROUPS)) u_links (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .move_i    ({OUT_GROUPS{1'b1}}),
    .stop_i    (used),
    .matched_i ({OUT_GROUPS{1'b1}}),
    .ahead_o   (ahead_o)
  );

  always @(posedge clk_i) held_o <= rst_i ? {OUT_GROUPS{1'b0}} : gnt_i & ~last | ~gnt_i & held_o;

  genvar g;
  generate
    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_input
      sg_onehot_mux #(.N(RADIX), .WIDTH(TAG_W)) u_tag (
        .data_i   (tag_i[g*RADIX*TAG_W +: RADIX*TAG_W]),
        .select_i (asks_i[g*RADIX +: RADIX]),
        .data_o   (tags[g*TAG_W +: TAG_W])
      );

      assign moves_o[g*RADIX +: RADIX] = asks_i[g*RADIX +: RADIX] & {RADIX{granted[g]}};
    end

    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_output
      wire [IN_GROUPS-1:0] source = closed[g*IN_GROUPS +: IN_GROUPS];

      sg_onehot_encoder #(.N(IN_GROUPS)) u_setting (.onehot_i(source), .index_o(setting_o[g*SOURCE_W +: SOURCE_W]));

      assign req_o[g]                       = |source;
      assign last[g]                        = tag_o[g*TAG_W + TAG_W - 1];
      assign used[g*IN_GROUPS +: IN_GROUPS] = source & {IN_GROUPS{gnt_i[g]}};
    end
  endgenerate

endmodule

`default_nettype wire
