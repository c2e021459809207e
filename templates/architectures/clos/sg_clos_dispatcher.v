// sg_clos_dispatcher: finds paths through a three-stage Clos network, within one cycle.
//
// After Song, Edwards, Liu and Dasgupta, "Routing of Asynchronous Clos Networks", 2011.
// A packet wins a link to a middle switch, then that switch's link to the output switch, then its
// output. If it gets all three it keeps them to its last beat; otherwise it gives all back.
//
// FEEDBACK = 0 is concurrent round-robin dispatching: the input switches iterate, and the middle
// switches decide once. FEEDBACK = 1 is the paper's clockless algorithm, in rounds: the middle
// switches decide after every iteration, losers withdraw, and the next iteration avoids the links
// that are taken. Unlike in the paper, a packet asks for nothing while its output is busy.
`default_nettype none

module sg_clos_dispatcher #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer DEST_W     = 2,
  parameter integer SETTINGS_W = 12,
  parameter integer RADIX      = 2,    // ports on an outer switch
  parameter integer MIDDLES    = 2,    // middle switches
  parameter integer ITERATIONS = 2,
  parameter integer FEEDBACK   = 0,
  parameter integer PATIENCE   = 1024  // see sg_starvation_guard
) (
  input  wire                     clk_i,
  input  wire                     rst_i,       // synchronous, active high
  input  wire [INPUTS-1:0]        valid_i,     // the input has a beat
  input  wire [INPUTS-1:0]        last_i,
  input  wire [INPUTS*DEST_W-1:0] dest_i,
  input  wire [OUTPUTS-1:0]       room_i,      // the output can take one
  output wire [INPUTS-1:0]        taken_o,     // the beat crosses in the next cycle
  output wire                     load_o,      // always
  output wire [SETTINGS_W-1:0]    settings_o,  // for those beats
  output reg  [OUTPUTS-1:0]       connected_o
);

  localparam IN_GROUPS  = (INPUTS + RADIX - 1) / RADIX;
  localparam OUT_GROUPS = (OUTPUTS + RADIX - 1) / RADIX;
  localparam LANES      = IN_GROUPS * RADIX;
  localparam PLACES     = OUT_GROUPS * RADIX;
  localparam LINKS      = MIDDLES * RADIX;  // an input switch's crosspoints
  localparam PLACE_W    = RADIX > 1 ? $clog2(RADIX) : 1;
  localparam LINK_W     = MIDDLES > 1 ? $clog2(MIDDLES) : 1;
  localparam GROUP_W    = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1;
  localparam SOURCE_W   = IN_GROUPS > 1 ? $clog2(IN_GROUPS) : 1;
  localparam TAG_W      = 1 + PLACE_W;

  wire [LANES-1:0]         valid, last, taken, busy, want, senior;
  wire [LANES*PLACES-1:0]  waiting;
  wire [LANES*DEST_W-1:0]  dest;
  wire [LANES*GROUP_W-1:0] group;
  wire [LANES*TAG_W-1:0]   tag;
  wire [PLACES-1:0]        room, free, arriving, kept;
  wire [OUTPUTS-1:0]       connected_d;
  wire [IN_GROUPS-1:0]     insist;

  // Which input has which link: by input switch, or by middle switch.
  wire [IN_GROUPS*LINKS-1:0] held, tries, moves, link_ahead, input_ahead;
  wire [MIDDLES*LANES-1:0]   paths, moves_by_middle;

  // The links out of the middle switches: by middle switch, or by output switch.
  wire [MIDDLES*OUT_GROUPS-1:0]           held_out, req, gnt, req_by_group, gnt_by_group;
  wire [MIDDLES*OUT_GROUPS*TAG_W-1:0]     tags, tags_by_group;
  wire [MIDDLES*OUT_GROUPS*IN_GROUPS-1:0] middle_ahead;

  wire [IN_GROUPS*MIDDLES*PLACE_W-1:0]   first_settings;
  wire [MIDDLES*OUT_GROUPS*SOURCE_W-1:0] middle_settings;
  wire [PLACES*LINK_W-1:0]               last_settings;

  sg_clos_pad #(.FROM(INPUTS), .TO(LANES)) u_valid (.bits_i(valid_i), .bits_o(valid));
  sg_clos_pad #(.FROM(INPUTS), .TO(LANES)) u_last (.bits_i(last_i), .bits_o(last));
  sg_clos_pad #(.FROM(INPUTS*DEST_W), .TO(LANES*DEST_W)) u_dest (.bits_i(dest_i), .bits_o(dest));
  sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_room (.bits_i(room_i), .bits_o(room));
  sg_clos_pad #(.FROM(LANES), .TO(INPUTS)) u_taken (.bits_i(taken), .bits_o(taken_o));
  sg_clos_pad #(.FROM(PLACES), .TO(OUTPUTS)) u_connected (.bits_i(arriving), .bits_o(connected_d));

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
    .waiting_i (waiting),
    .served_i  (taken),
    .open_i    (free & room),
    .senior_o  (senior),
    .kept_o    (kept),
    .insist_o  (insist)
  );

  genvar i, q, g, r;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : gen_input
      wire [DEST_W-1:0]  to = dest[i*DEST_W +: DEST_W];
      wire [GROUP_W-1:0] to_group;
      wire [PLACE_W-1:0] to_place;

      sg_clos_address #(.RADIX(RADIX), .DEST_W(DEST_W), .GROUP_W(GROUP_W)) u_address (
        .dest_i  (to),
        .group_o (to_group),
        .place_o (to_place)
      );

      assign group[i*GROUP_W +: GROUP_W] = to_group;
      assign tag[i*TAG_W +: TAG_W]       = {last[i], to_place};
      assign want[i] = |(waiting[i*PLACES +: PLACES] & free & room & ({PLACES{senior[i]}} | ~kept))
                       && (senior[i] || !insist[i / RADIX]);

      sg_onehot_decoder #(.N(PLACES), .INDEX_W(DEST_W)) u_waiting (
        .valid_i  (valid[i] && !busy[i]),
        .index_i  (to),
        .onehot_o (waiting[i*PLACES +: PLACES])
      );
    end

    for (q = 0; q < ITERATIONS; q = q + 1) begin : gen_round
      wire [IN_GROUPS*LINKS-1:0]    matched_before, fresh, matched;
      wire [MIDDLES*OUT_GROUPS-1:0] out_before, out;

      if (q == 0) begin : gen_first
        assign matched_before = held;
        assign out_before     = held_out;
      end else begin : gen_later
        assign matched_before = gen_round[q-1].matched;
        assign out_before     = gen_round[q-1].out;
      end

      for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_match
        sg_clos_match #(.RADIX(RADIX), .MIDDLES(MIDDLES), .GROUPS(OUT_GROUPS), .FEEDBACK(FEEDBACK)) u_match (
          .want_i        (want[g*RADIX +: RADIX]),
          .group_i       (group[g*RADIX*GROUP_W +: RADIX*GROUP_W]),
          .taken_i       (out_before),
          .matched_i     (matched_before[g*LINKS +: LINKS]),
          .link_ahead_i  (link_ahead[g*LINKS +: LINKS]),
          .input_ahead_i (input_ahead[g*LINKS +: LINKS]),
          .match_o       (fresh[g*LINKS +: LINKS])
        );
      end

      // The pairs of the round after which the middle switches first decide.
      if (q == (FEEDBACK != 0 ? 0 : ITERATIONS - 1)) begin : gen_tries
        assign tries = matched_before & ~held | fresh;
      end

      if (FEEDBACK == 0 && q < ITERATIONS - 1) begin : gen_blind
        assign matched = matched_before | fresh;
        assign out     = out_before;
      end else begin : gen_decide
        wire [IN_GROUPS*LINKS-1:0] certain = FEEDBACK != 0 ? matched_before : held;
        wire [IN_GROUPS*LINKS-1:0] won;
        wire [MIDDLES*LANES-1:0]   asks, won_by_middle;

        sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(MIDDLES), .WIDTH(RADIX))
            u_asks (.rows_i(matched_before & ~certain | fresh), .columns_o(asks));
        sg_transpose #(.ROWS(MIDDLES), .COLUMNS(IN_GROUPS), .WIDTH(RADIX))
            u_won (.rows_i(won_by_middle), .columns_o(won));

        for (r = 0; r < MIDDLES; r = r + 1) begin : gen_contest
          sg_clos_contest #(.RADIX(RADIX), .IN_GROUPS(IN_GROUPS), .OUT_GROUPS(OUT_GROUPS)) u_contest (
            .asks_i  (asks[r*LANES +: LANES]),
            .group_i (group),
            .ahead_i (middle_ahead[r*OUT_GROUPS*IN_GROUPS +: OUT_GROUPS*IN_GROUPS]),
            .taken_i (out_before[r*OUT_GROUPS +: OUT_GROUPS]),
            .won_o   (won_by_middle[r*LANES +: LANES]),
            .taken_o (out[r*OUT_GROUPS +: OUT_GROUPS])
          );
        end

        assign matched = certain | won;
      end
    end

    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_first_stage
      sg_clos_first #(.RADIX(RADIX), .MIDDLES(MIDDLES)) u_first (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .last_i        (last[g*RADIX +: RADIX]),
        .moves_i       (moves[g*LINKS +: LINKS]),
        .tries_i       (tries[g*LINKS +: LINKS] & {MIDDLES{senior[g*RADIX +: RADIX]}}),
        .taken_o       (taken[g*RADIX +: RADIX]),
        .held_o        (held[g*LINKS +: LINKS]),
        .busy_o        (busy[g*RADIX +: RADIX]),
        .link_ahead_o  (link_ahead[g*LINKS +: LINKS]),
        .input_ahead_o (input_ahead[g*LINKS +: LINKS]),
        .setting_o     (first_settings[g*MIDDLES*PLACE_W +: MIDDLES*PLACE_W])
      );
    end

    for (r = 0; r < MIDDLES; r = r + 1) begin : gen_middle_stage
      sg_clos_middle #(.RADIX(RADIX), .IN_GROUPS(IN_GROUPS), .OUT_GROUPS(OUT_GROUPS), .TAG_W(TAG_W)) u_middle (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .asks_i    (paths[r*LANES +: LANES] & valid),
        .group_i   (group),
        .tag_i     (tag),
        .req_o     (req[r*OUT_GROUPS +: OUT_GROUPS]),
        .tag_o     (tags[r*OUT_GROUPS*TAG_W +: OUT_GROUPS*TAG_W]),
        .gnt_i     (gnt[r*OUT_GROUPS +: OUT_GROUPS]),
        .moves_o   (moves_by_middle[r*LANES +: LANES]),
        .held_o    (held_out[r*OUT_GROUPS +: OUT_GROUPS]),
        .ahead_o   (middle_ahead[r*OUT_GROUPS*IN_GROUPS +: OUT_GROUPS*IN_GROUPS]),
        .setting_o (middle_settings[r*OUT_GROUPS*SOURCE_W +: OUT_GROUPS*SOURCE_W])
      );
    end

    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_last_stage
      sg_clos_last #(.RADIX(RADIX), .MIDDLES(MIDDLES)) u_last (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .req_i      (req_by_group[g*MIDDLES +: MIDDLES]),
        .tag_i      (tags_by_group[g*MIDDLES*TAG_W +: MIDDLES*TAG_W]),
        .room_i     (room[g*RADIX +: RADIX]),
        .gnt_o      (gnt_by_group[g*MIDDLES +: MIDDLES]),
        .arriving_o (arriving[g*RADIX +: RADIX]),
        .free_o     (free[g*RADIX +: RADIX]),
        .setting_o  (last_settings[g*RADIX*LINK_W +: RADIX*LINK_W])
      );
    end
  endgenerate

  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(MIDDLES), .WIDTH(RADIX))
      u_paths (.rows_i(gen_round[ITERATIONS-1].matched), .columns_o(paths));
  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(OUT_GROUPS))
      u_req (.rows_i(req), .columns_o(req_by_group));
  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(OUT_GROUPS), .WIDTH(TAG_W))
      u_tags (.rows_i(tags), .columns_o(tags_by_group));
  sg_transpose #(.ROWS(OUT_GROUPS), .COLUMNS(MIDDLES))
      u_gnt (.rows_i(gnt_by_group), .columns_o(gnt));
  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(IN_GROUPS), .WIDTH(RADIX))
      u_moves (.rows_i(moves_by_middle), .columns_o(moves));

  assign load_o     = 1'b1;
  assign settings_o = {last_settings, middle_settings, first_settings};

  always @(posedge clk_i) connected_o <= rst_i ? {OUTPUTS{1'b0}} : connected_d;

  wire unused = ^gen_round[ITERATIONS-1].out;

endmodule

`default_nettype wire
