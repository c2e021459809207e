// sg_slotted_middle: one middle switch under sg_slotted_dispatcher.
//
// Each link to an output switch picks one of the input switches that ask for it, and stays with it
// to the end of the packet. It then asks in every slot, with a cell or without. A pointer moves only
// for a cell that got through.
`default_nettype none

module sg_slotted_middle #(
  parameter integer IN_GROUPS  = 2,  // input switches
  parameter integer OUT_GROUPS = 2,
  parameter integer TAG_W      = 2,  // what an output switch is told of a cell; the top bit is `last`
  parameter integer GROUP_W    = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1,  // derived
  parameter integer SOURCE_W   = IN_GROUPS > 1 ? $clog2(IN_GROUPS) : 1     // derived
) (
  input  wire                           clk_i,
  input  wire                           rst_i,      // synchronous, active high
  input  wire                           picking_i,  // its cycle of the slot
  input  wire [IN_GROUPS-1:0]           asks_i,     // the input switch has a cell for this switch
  input  wire [IN_GROUPS*GROUP_W-1:0]   group_i,    // its output switch
  input  wire [IN_GROUPS*TAG_W-1:0]     tag_i,      // a cycle later
  output reg  [OUT_GROUPS-1:0]          asks_o,     // in the cycle after picking_i
  output wire [OUT_GROUPS*TAG_W-1:0]    tag_o,
  input  wire [OUT_GROUPS-1:0]          won_i,      // in the cycle after that
  output wire [IN_GROUPS-1:0]           won_o,
  output reg  [OUT_GROUPS-1:0]          held_o,     // links that belong to a packet under way
  output wire [OUT_GROUPS*SOURCE_W-1:0] setting_o
);

  reg  [OUT_GROUPS*IN_GROUPS-1:0] sources_q;
  wire [OUT_GROUPS*IN_GROUPS-1:0] asked;

  sg_clos_crosspoints #(.RADIX(1), .IN_GROUPS(IN_GROUPS), .OUT_GROUPS(OUT_GROUPS)) u_asked (
    .asks_i  (asks_i),
    .group_i (group_i),
    .asked_o (asked)
  );

  sg_onehot_mux #(.N(OUT_GROUPS), .WIDTH(IN_GROUPS)) u_won (.data_i(sources_q), .select_i(won_i), .data_o(won_o));

  genvar g;
  generate
    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_link
      wire [IN_GROUPS-1:0] req    = asked[g*IN_GROUPS +: IN_GROUPS];
      wire [IN_GROUPS-1:0] source = sources_q[g*IN_GROUPS +: IN_GROUPS];
      wire [IN_GROUPS-1:0] pick, past, unused_ahead;
      reg  [IN_GROUPS-1:0] ahead_q;

      sg_rotating_pick #(.N(IN_GROUPS)) u_pick (
        .req_i   (req),
        .ahead_i (ahead_q),
        .gnt_o   (pick),
        .ahead_o (unused_ahead)
      );

      sg_any_below #(.N(IN_GROUPS)) u_past (.bits_i(source), .below_o(past));
      sg_onehot_mux #(.N(IN_GROUPS), .WIDTH(TAG_W))
          u_tag (.data_i(tag_i), .select_i(source), .data_o(tag_o[g*TAG_W +: TAG_W]));
      sg_onehot_encoder #(.N(IN_GROUPS)) u_setting (.onehot_i(source), .index_o(setting_o[g*SOURCE_W +: SOURCE_W]));

      always @(posedge clk_i) begin
        if (picking_i && !held_o[g]) sources_q[g*IN_GROUPS +: IN_GROUPS] <= pick;
        asks_o[g] <= !rst_i && picking_i && (held_o[g] || |req);

        if (rst_i)         {held_o[g], ahead_q} <= {IN_GROUPS+1{1'b0}};
        else if (won_i[g]) {held_o[g], ahead_q} <= {!tag_o[g*TAG_W + TAG_W - 1], past};
      end
    end
  endgenerate

endmodule

`default_nettype wire
