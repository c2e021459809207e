// sg_slotted_dispatcher: finds the paths of the next cells through a three-stage Clos network, one
// arbitration in each cycle, while the present cells cross.
//
// After the clocked scheduler in Song, Edwards, Liu and Dasgupta, "Routing of Asynchronous Clos
// Networks", 2011. A slot has ITERATIONS cycles in which the input switches match their inputs to
// links, one for the middle switches, one for the output switches, and one for the answer; the paper
// gives the last three a single cycle. A packet whose first cell wins keeps its path to its last.
// With FEEDBACK, an input avoids the middle switches whose link to its output switch is so held.
`default_nettype none

module sg_slotted_dispatcher #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer DEST_W     = 2,
  parameter integer SETTINGS_W = 12,
  parameter integer RADIX      = 2,    // ports on an outer switch
  parameter integer MIDDLES    = 2,    // middle switches
  parameter integer ITERATIONS = 1,
  parameter integer FEEDBACK   = 0,
  parameter integer PATIENCE   = 1024  // see sg_starvation_guard
) (
  input  wire                     clk_i,
  input  wire                     rst_i,       // synchronous, active high
  input  wire [ITERATIONS+2:0]    phase_i,     // one-hot: the cycle of the slot
  input  wire [INPUTS-1:0]        valid_i,     // the input has a cell
  input  wire [INPUTS-1:0]        last_i,
  input  wire [INPUTS*DEST_W-1:0] dest_i,
  input  wire [OUTPUTS-1:0]       room_i,      // the output can take one in the next slot
  output wire [INPUTS-1:0]        taken_o,     // in the last cycle: the cell has its path
  output wire [SETTINGS_W-1:0]    settings_o,  // stage s stays so to cycle s of the next slot
  output wire [OUTPUTS-1:0]       used_o       // and so does this, like the last stage: the output gets a cell
);

  localparam IN_GROUPS  = (INPUTS + RADIX - 1) / RADIX;
  localparam OUT_GROUPS = (OUTPUTS + RADIX - 1) / RADIX;
  localparam LANES      = IN_GROUPS * RADIX;
  localparam PLACES     = OUT_GROUPS * RADIX;
  localparam PLACE_W    = RADIX > 1 ? $clog2(RADIX) : 1;
  localparam LINK_W     = MIDDLES > 1 ? $clog2(MIDDLES) : 1;
  localparam GROUP_W    = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1;
  localparam SOURCE_W   = IN_GROUPS > 1 ? $clog2(IN_GROUPS) : 1;
  localparam TAG_W      = 1 + PLACE_W;

  wire [LANES-1:0]         valid, news, allowed, taken, busy, senior;
  wire [LANES*OUTPUTS-1:0] waiting;
  wire [LANES*PLACES-1:0]  waiting_by_place;
  wire [LANES*GROUP_W-1:0] group;
  wire [LANES*TAG_W-1:0]   tag;
  wire [PLACES-1:0]        room, free, chosen, served, kept;
  wire [IN_GROUPS-1:0]     insist;

  // The links into the middle switches: by input switch, or by middle switch.
  wire [IN_GROUPS*MIDDLES-1:0]         in_asks, in_won, in_asks_by_middle, in_won_by_middle;
  wire [IN_GROUPS*MIDDLES*GROUP_W-1:0] in_groups, in_groups_by_middle;
  wire [IN_GROUPS*MIDDLES*TAG_W-1:0]   in_tags, in_tags_by_middle;

  // The links out of them: by middle switch, or by output switch.
  wire [MIDDLES*OUT_GROUPS-1:0]       held, out_asks, out_won, out_asks_by_group, out_won_by_group;
  wire [MIDDLES*OUT_GROUPS*TAG_W-1:0] out_tags, out_tags_by_group;

  wire [IN_GROUPS*MIDDLES*PLACE_W-1:0]   first_settings;
  wire [MIDDLES*OUT_GROUPS*SOURCE_W-1:0] middle_settings;
  wire [PLACES*LINK_W-1:0]               last_settings;

  // Every input looks up its output, so one bit tells two things in turn. In the first cycle of a
  // slot it is whether the output can start a packet, and in the last whether it gets a cell.
  reg [PLACES-1:0]     news_q;
  reg [OUT_GROUPS-1:0] reserved_q;  // only seniors may start at this output switch

  wire [PLACES-1:0] open = free & room;

  always @(posedge clk_i) news_q <= phase_i[ITERATIONS+1] ? chosen : open;

  sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_room (.bits_i(room_i), .bits_o(room));
  sg_clos_pad #(.FROM(LANES), .TO(INPUTS)) u_taken (.bits_i(taken), .bits_o(taken_o));
  sg_clos_pad #(.FROM(PLACES), .TO(OUTPUTS)) u_used (.bits_i(served), .bits_o(used_o));

  sg_starvation_guard #(
    .INPUTS   (IN_GROUPS),
    .ROWS     (RADIX),
    .OUTPUTS  (PLACES),
    .GROUP    (RADIX),
    .HEADS    (1),
    .PATIENCE (PATIENCE)
  ) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting_by_place),
    .served_i  (taken),
    .open_i    (open),
    .senior_o  (senior),
    .kept_o    (kept),
    .insist_o  (insist)
  );

  genvar i, g, r;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : gen_lane
      if (i < INPUTS) begin : gen_input
        wire [DEST_W-1:0]  dest      = dest_i[i*DEST_W +: DEST_W];
        wire [OUTPUTS-1:0] by_output = news_q[OUTPUTS-1:0];

        sg_clos_address #(.RADIX(RADIX), .DEST_W(DEST_W), .GROUP_W(GROUP_W)) u_address (
          .dest_i  (dest),
          .group_o (group[i*GROUP_W +: GROUP_W]),
          .place_o (tag[i*TAG_W +: PLACE_W])
        );

        sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_waiting (
          .valid_i  (valid_i[i] && !busy[i]),
          .index_i  (dest),
          .onehot_o (waiting[i*OUTPUTS +: OUTPUTS])
        );

        assign tag[i*TAG_W + PLACE_W] = last_i[i];

        assign valid[i]   = valid_i[i] && (busy[i] || senior[i] || !insist[i / RADIX]);
        assign news[i]    = by_output[dest];
        assign allowed[i] = senior[i] || !reserved_q[group[i*GROUP_W +: GROUP_W]];
      end else begin : gen_padding
        wire unused = ^{busy[i], senior[i]};

        assign {valid[i], news[i], allowed[i]} = 3'd0;
        assign group[i*GROUP_W +: GROUP_W]   = {GROUP_W{1'b0}};
        assign tag[i*TAG_W +: TAG_W]         = {TAG_W{1'b0}};
        assign waiting[i*OUTPUTS +: OUTPUTS] = {OUTPUTS{1'b0}};
      end

      sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_waiting (
        .bits_i (waiting[i*OUTPUTS +: OUTPUTS]),
        .bits_o (waiting_by_place[i*PLACES +: PLACES])
      );
    end

    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_first_stage
      sg_slotted_first #(.RADIX(RADIX), .MIDDLES(MIDDLES), .GROUPS(OUT_GROUPS), .FEEDBACK(FEEDBACK)) u_first (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .opening_i  (phase_i[0]),
        .matching_i (|phase_i[ITERATIONS-1:0]),
        .closing_i  (phase_i[ITERATIONS+2]),
        .valid_i    (valid[g*RADIX +: RADIX]),
        .able_i     (news[g*RADIX +: RADIX] & allowed[g*RADIX +: RADIX]),
        .group_i    (group[g*RADIX*GROUP_W +: RADIX*GROUP_W]),
        .tag_i      (tag[g*RADIX*TAG_W +: RADIX*TAG_W]),
        .held_i     (held),
        .asks_o     (in_asks[g*MIDDLES +: MIDDLES]),
        .group_o    (in_groups[g*MIDDLES*GROUP_W +: MIDDLES*GROUP_W]),
        .tag_o      (in_tags[g*MIDDLES*TAG_W +: MIDDLES*TAG_W]),
        .won_i      (in_won[g*MIDDLES +: MIDDLES]),
        .used_i     (news[g*RADIX +: RADIX]),
        .taken_o    (taken[g*RADIX +: RADIX]),
        .busy_o     (busy[g*RADIX +: RADIX]),
        .setting_o  (first_settings[g*MIDDLES*PLACE_W +: MIDDLES*PLACE_W])
      );
    end

    for (r = 0; r < MIDDLES; r = r + 1) begin : gen_middle_stage
      sg_slotted_middle #(.IN_GROUPS(IN_GROUPS), .OUT_GROUPS(OUT_GROUPS), .TAG_W(TAG_W)) u_middle (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .picking_i (phase_i[ITERATIONS]),
        .asks_i    (in_asks_by_middle[r*IN_GROUPS +: IN_GROUPS]),
        .group_i   (in_groups_by_middle[r*IN_GROUPS*GROUP_W +: IN_GROUPS*GROUP_W]),
        .tag_i     (in_tags_by_middle[r*IN_GROUPS*TAG_W +: IN_GROUPS*TAG_W]),
        .asks_o    (out_asks[r*OUT_GROUPS +: OUT_GROUPS]),
        .tag_o     (out_tags[r*OUT_GROUPS*TAG_W +: OUT_GROUPS*TAG_W]),
        .won_i     (out_won[r*OUT_GROUPS +: OUT_GROUPS]),
        .won_o     (in_won_by_middle[r*IN_GROUPS +: IN_GROUPS]),
        .held_o    (held[r*OUT_GROUPS +: OUT_GROUPS]),
        .setting_o (middle_settings[r*OUT_GROUPS*SOURCE_W +: OUT_GROUPS*SOURCE_W])
      );
    end

    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_last_stage
      sg_slotted_last #(.RADIX(RADIX), .MIDDLES(MIDDLES)) u_last (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .picking_i (phase_i[ITERATIONS+1]),
        .asks_i    (out_asks_by_group[g*MIDDLES +: MIDDLES]),
        .tag_i     (out_tags_by_group[g*MIDDLES*TAG_W +: MIDDLES*TAG_W]),
        .won_o     (out_won_by_group[g*MIDDLES +: MIDDLES]),
        .room_i    (room[g*RADIX +: RADIX]),
        .chosen_o  (chosen[g*RADIX +: RADIX]),
        .used_o    (served[g*RADIX +: RADIX]),
        .free_o    (free[g*RADIX +: RADIX]),
        .setting_o (last_settings[g*RADIX*LINK_W +: RADIX*LINK_W])
      );

      always @(posedge clk_i) reserved_q[g] <= |(kept[g*RADIX +: RADIX] & open[g*RADIX +: RADIX]);
    end

    if (PLACES > OUTPUTS) begin : gen_padded
      wire unused = ^news_q[PLACES-1:OUTPUTS];
    end
  endgenerate

  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(MIDDLES))
      u_in_asks (.rows_i(in_asks), .columns_o(in_asks_by_middle));
  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(MIDDLES), .WIDTH(GROUP_W))
      u_in_groups (.rows_i(in_groups), .columns_o(in_groups_by_middle));
  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(MIDDLES), .WIDTH(TAG_W))
      u_in_tags (.rows_i(in_tags), .columns_o(in_tags_by_middle));
  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(OUT_GROUPS))
      u_out_asks (.rows_i(out_asks), .columns_o(out_asks_by_group));
  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(OUT_GROUPS), .WIDTH(TAG_W))
      u_out_tags (.rows_i(out_tags), .columns_o(out_tags_by_group));
  sg_transpose #(.ROWS(OUT_GROUPS), .COLUMNS(MIDDLES))
      u_out_won (.rows_i(out_won_by_group), .columns_o(out_won));
  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(IN_GROUPS))
      u_in_won (.rows_i(in_won_by_middle), .columns_o(in_won));

  assign settings_o = {last_settings, middle_settings, first_settings};

endmodule

`default_nettype wire
