// sg_axis_ram_switch: a store-and-forward switch with the parameters and the pins of the module of
// this name in the verilog-axis library, on a shared memory.
//
// Each input may fill FIFO_DEPTH words and CMD_FIFO_DEPTH packets of the memory, which holds all those
// shares at once and so never refuses a cell. A packet that is dropped after its start is stored with a
// mark, and discarded at its output, where its cells are counted back.
//
// rst may be tied low: the switch resets itself in its first two cycles.
`default_nettype none

// A width of 0 leaves a pin of [-1:0], as in the library.
/* verilator lint_off LITENDIAN */
module sg_axis_ram_switch #(
  parameter integer FIFO_DEPTH     = 4096,                            // words for each input
  parameter integer CMD_FIFO_DEPTH = 32,                              // packets for each input
  parameter integer SPEEDUP        = 0,                               // any value gives every port its full rate
  parameter integer S_COUNT        = 4,                               // inputs
  parameter integer M_COUNT        = 4,                               // outputs
  parameter integer S_DATA_WIDTH   = 8,                               // bits of an input's tdata
  parameter         S_KEEP_ENABLE  = S_DATA_WIDTH > 8,                // 0: a beat is one word
  parameter integer S_KEEP_WIDTH   = (S_DATA_WIDTH + 7) / 8,          // words in a beat
  parameter integer M_DATA_WIDTH   = 8,                               // these three: the same for an output
  parameter         M_KEEP_ENABLE  = M_DATA_WIDTH > 8,
  parameter integer M_KEEP_WIDTH   = (M_DATA_WIDTH + 7) / 8,
  parameter         ID_ENABLE      = 0,                               // 0: tid leaves as zeros
  parameter integer S_ID_WIDTH     = 8,                               // bits of an input's tid; may be 0
  parameter integer M_ID_WIDTH     = S_ID_WIDTH + $clog2(S_COUNT),    // bits of an output's tid
  parameter integer M_DEST_WIDTH   = 1,                               // low bits of tdest that leave; may be 0
  parameter integer S_DEST_WIDTH   = M_DEST_WIDTH + $clog2(M_COUNT),  // bits of an input's tdest
  parameter         USER_ENABLE    = 1,                               // 0: tuser leaves as zeros
  parameter integer USER_WIDTH     = 1,                               // bits of tuser
  parameter USER_BAD_FRAME_VALUE   = 1'b1,  // a packet is bad if its last tuser has this value
  parameter USER_BAD_FRAME_MASK    = 1'b1,  // in any of these bits
  parameter DROP_BAD_FRAME         = 0,     // 1: a bad packet is dropped
  parameter DROP_WHEN_FULL         = 0,     // 1: so is one that finds its input's share used up
  parameter M_BASE                 = 0,     // each output's lowest tdest; 0: the top bits number the output
  parameter M_TOP                  = 0,     // each output's highest tdest; 0: as M_BASE
  parameter M_CONNECT              = {M_COUNT{{S_COUNT{1'b1}}}},  // allowed paths, bit output*S_COUNT + input
  parameter UPDATE_TID             = 0,     // 1: the input's number replaces the top bits of tid
  parameter ARB_TYPE_ROUND_ROBIN   = 1,     // 1: in the order of arrival; 0: fixed priority
  parameter ARB_LSB_HIGH_PRIORITY  = 1,     // 0: the highest input comes first
  parameter integer RAM_PIPELINE   = 2      // any value gives the memory's own pipeline
) (
  input  wire                            clk,
  input  wire                            rst,  // synchronous, active high
  input  wire [S_COUNT*S_DATA_WIDTH-1:0] s_axis_tdata,
  input  wire [S_COUNT*S_KEEP_WIDTH-1:0] s_axis_tkeep,
  input  wire [S_COUNT-1:0]              s_axis_tvalid,
  output wire [S_COUNT-1:0]              s_axis_tready,
  input  wire [S_COUNT-1:0]              s_axis_tlast,
  input  wire [S_COUNT*S_ID_WIDTH-1:0]   s_axis_tid,
  input  wire [S_COUNT*S_DEST_WIDTH-1:0] s_axis_tdest,
  input  wire [S_COUNT*USER_WIDTH-1:0]   s_axis_tuser,
  output wire [M_COUNT*M_DATA_WIDTH-1:0] m_axis_tdata,
  output wire [M_COUNT*M_KEEP_WIDTH-1:0] m_axis_tkeep,
  output wire [M_COUNT-1:0]              m_axis_tvalid,
  input  wire [M_COUNT-1:0]              m_axis_tready,
  output wire [M_COUNT-1:0]              m_axis_tlast,
  output wire [M_COUNT*M_ID_WIDTH-1:0]   m_axis_tid,
  output wire [M_COUNT*M_DEST_WIDTH-1:0] m_axis_tdest,
  output wire [M_COUNT*USER_WIDTH-1:0]   m_axis_tuser,
  output reg  [S_COUNT-1:0]              status_overflow,  // these three: a pulse at a packet's end
  output reg  [S_COUNT-1:0]              status_bad_frame,
  output reg  [S_COUNT-1:0]              status_good_frame
);
/* verilator lint_on LITENDIAN */

  localparam SOURCE_W = S_COUNT > 1 ? $clog2(S_COUNT) : 1;
  localparam INDEX_W  = M_COUNT > 1 ? $clog2(M_COUNT) : 1;
  localparam TDEST_W  = S_DEST_WIDTH > 0 ? S_DEST_WIDTH : 1;

  // Users give flags and tables in any width.
  /* verilator lint_off WIDTH */
  localparam [0:0] S_KEEPS  = S_KEEP_ENABLE != 0;
  localparam [0:0] M_KEEPS  = M_KEEP_ENABLE != 0;
  localparam [0:0] HAS_ID   = ID_ENABLE != 0 && M_ID_WIDTH > 0;
  localparam [0:0] HAS_USER = USER_ENABLE != 0 && USER_WIDTH > 0;
  localparam       USER_W   = HAS_USER ? USER_WIDTH : 1;

  localparam [USER_W-1:0]          BAD_VALUE = USER_BAD_FRAME_VALUE;
  localparam [USER_W-1:0]          BAD_MASK  = DROP_BAD_FRAME != 0 ? USER_BAD_FRAME_MASK : 0;
  localparam [M_COUNT*TDEST_W-1:0] BASE      = M_BASE;
  localparam [M_COUNT*TDEST_W-1:0] TOP       = M_TOP == 0 ? M_BASE : M_TOP;
  localparam [M_COUNT*S_COUNT-1:0] ALLOWED   = M_COUNT == 1 && M_BASE == 0 ? {S_COUNT{1'b1}} : M_CONNECT;
  /* verilator lint_on WIDTH */

  // The memory has the width of the wider side.
  localparam S_UNITS = S_KEEPS ? S_KEEP_WIDTH : 1;
  localparam M_UNITS = M_KEEPS ? M_KEEP_WIDTH : 1;
  localparam UNITS   = S_UNITS > M_UNITS ? S_UNITS : M_UNITS;
  localparam UNIT_W  = S_DATA_WIDTH / S_UNITS;
  localparam BODY_W  = (UNIT_W + 1)*UNITS;

  // A packet's head, which is stored once, is {dropped, source, tag}.
  localparam ID_W      = HAS_ID ? M_ID_WIDTH : 1;
  localparam DEST_W    = M_DEST_WIDTH > 0 ? M_DEST_WIDTH : 1;
  localparam TAG_W     = USER_W + DEST_W + ID_W;
  localparam PAYLOAD_W = 1 + SOURCE_W + TAG_W + BODY_W;

  localparam PORTS   = S_COUNT > M_COUNT ? S_COUNT : M_COUNT;
  localparam BANKS   = PORTS > 4 ? PORTS : 4;
  localparam CLASSES = ARB_TYPE_ROUND_ROBIN != 0 ? 1 : S_COUNT;
  localparam SHARE   = ((1 << $clog2(FIFO_DEPTH)) + UNITS*BANKS - 1) / (UNITS*BANKS);
  localparam PACKETS = 1 << $clog2(CMD_FIFO_DEPTH);
  localparam HELD    = 3*M_COUNT + 2*S_COUNT + 12;
  localparam CELLS   = S_COUNT*(SHARE + 2) + 2*HELD + M_COUNT*CLASSES;

  function integer place_of(input integer in);
    place_of = ARB_LSB_HIGH_PRIORITY != 0 ? in : S_COUNT - 1 - in;
  endfunction

  function [M_COUNT-1:0] paths_of(input integer in);
    integer out;
    for (out = 0; out < M_COUNT; out = out + 1) paths_of[out] = ALLOWED[out*S_COUNT + in];
  endfunction

  wire                         awake, reset;
  wire [S_COUNT-1:0]           in_valid, in_ready, in_last;
  wire [S_COUNT*INDEX_W-1:0]   in_dest;
  wire [S_COUNT*SOURCE_W-1:0]  in_class;
  wire [S_COUNT*PAYLOAD_W-1:0] in_payload;
  wire [M_COUNT-1:0]           out_valid, out_ready, out_last;
  wire [M_COUNT*PAYLOAD_W-1:0] out_payload;
  wire [S_COUNT*M_COUNT-1:0]   cells_back, packets_back, unused_drops;

  wire unused = &{1'b0, s_axis_tkeep, s_axis_tid, s_axis_tdest, s_axis_tuser, SPEEDUP[0], RAM_PIPELINE[0]};

  sg_axis_wake u_wake (.clk_i(clk), .rst_i(rst), .awake_o(awake), .rst_o(reset));

  // An empty switch opens at the phase from which a cell is whole just at the first input's turn, so a tie
  // goes to that input. After a reset the memory needs three rounds to find its first free cells.
  localparam OPENING = (UNITS/S_UNITS - 1) % BANKS;

  wire [S_COUNT-1:0] empty;
  wire [BANKS-1:0]   phase;
  reg  [2:0]         rounds_q;
  wire               open         = phase[OPENING] && rounds_q[2] || !(&empty);
  wire               unused_phase = ^phase;

  always @(posedge clk) if (reset || phase[0]) rounds_q <= reset ? 3'b000 : {rounds_q[1:0], 1'b1};

  sg_phase #(.N(BANKS)) u_phase (.clk_i(clk), .rst_i(reset), .phase_o(phase));

  sg_shared_memory #(
    .INPUTS(S_COUNT), .OUTPUTS(M_COUNT), .PAYLOAD_W(PAYLOAD_W), .DEST_W(INDEX_W), .PRIO_W(SOURCE_W),
    .CLASSES(CLASSES), .HEAD_W(PAYLOAD_W - BODY_W), .BANKS(BANKS), .CELLS(CELLS),
    .PACKETS(S_COUNT*PACKETS/CLASSES + 2*S_COUNT + 8), .HELD(HELD), .RESERVE(1), .SHIFT($clog2(CELLS)), .DROP(1),
    .MAX_PACKET(SHARE*BANKS + 1)
  ) u_memory (
    .clk_i         (clk),
    .rst_i         (reset),
    .in_valid_i    (in_valid),
    .in_ready_o    (in_ready),
    .in_last_i     (in_last),
    .in_dest_i     (in_dest),
    .in_prio_i     (in_class),
    .in_payload_i  (in_payload),
    .drop_o        (unused_drops),
    .out_valid_o   (out_valid),
    .out_ready_i   (out_ready),
    .out_last_o    (out_last),
    .out_payload_o (out_payload)
  );

  wire [M_COUNT*M_UNITS-1:0] keeps;
  wire [M_COUNT*ID_W-1:0]    ids;
  wire [M_COUNT*DEST_W-1:0]  dests;
  wire [M_COUNT*USER_W-1:0]  users;

  genvar p, q;
  generate
    if (S_DEST_WIDTH < $clog2(M_COUNT)) begin : gen_narrow_dest
      S_DEST_WIDTH_is_too_small_for_M_COUNT u_error ();
    end
    if (UPDATE_TID != 0 && (ID_ENABLE == 0 || M_ID_WIDTH < $clog2(S_COUNT))) begin : gen_no_id
      UPDATE_TID_needs_ID_ENABLE_and_room_in_M_ID_WIDTH u_error ();
    end
    if (UNIT_W*S_UNITS != S_DATA_WIDTH || UNIT_W*M_UNITS != M_DATA_WIDTH || UNITS % S_UNITS + UNITS % M_UNITS != 0)
    begin : gen_odd_widths
      both_sides_need_one_word_size_and_widths_in_a_whole_ratio u_error ();
    end
    if (DROP_BAD_FRAME != 0 && (!HAS_USER || BAD_MASK == 0)) begin : gen_no_mark
      DROP_BAD_FRAME_needs_USER_ENABLE_and_a_USER_BAD_FRAME_MASK u_error ();
    end

    for (p = 0; p < S_COUNT; p = p + 1) begin : gen_input
      localparam integer PLACE = place_of(p);
      localparam integer CLASS = S_COUNT - 1 - PLACE;

      wire [S_UNITS-1:0] keep;
      wire [ID_W-1:0]    id;
      wire [DEST_W-1:0]  dest;
      wire [USER_W-1:0]  user;
      wire [TDEST_W-1:0] tdest;
      wire [INDEX_W-1:0] index;
      wire [TAG_W-1:0]   tag;
      wire [BODY_W-1:0]  body;
      wire               room, routed, taken, valid, ready, last, cut, stored, lost;

      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(S_KEEP_WIDTH), .TO_W(S_UNITS), .ENABLE(S_KEEPS))
        u_keep (.ports_i(s_axis_tkeep), .field_o(keep));
      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(USER_WIDTH), .TO_W(USER_W), .ENABLE(HAS_USER))
        u_user (.ports_i(s_axis_tuser), .field_o(user));
      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(S_DEST_WIDTH), .TO_W(TDEST_W))
        u_tdest (.ports_i(s_axis_tdest), .field_o(tdest));
      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(S_DEST_WIDTH), .TO_W(DEST_W))
        u_dest (.ports_i(s_axis_tdest), .field_o(dest));
      sg_axis_field #(
        .PORTS(S_COUNT), .PORT(p), .FROM_W(S_ID_WIDTH), .TO_W(ID_W), .ENABLE(HAS_ID),
        .NUMBER_W(UPDATE_TID != 0 ? $clog2(S_COUNT) : 0)
      ) u_id (.ports_i(s_axis_tid), .field_o(id));

      sg_axis_route #(.OUTPUTS(M_COUNT), .TDEST_W(TDEST_W), .BASE(BASE), .TOP(TOP), .CONNECT(paths_of(p))) u_route (
        .clk_i   (clk),
        .rst_i   (reset),
        .valid_i (s_axis_tvalid[p]),
        .ready_o (room),
        .last_i  (s_axis_tlast[p]),
        .tdest_i (tdest),
        .valid_o (routed),
        .ready_i (taken),
        .dest_o  (index)
      );

      sg_axis_resize #(.IN_UNITS(S_UNITS), .OUT_UNITS(UNITS), .UNIT_W(UNIT_W), .TAG_W(INDEX_W + TAG_W)) u_resize (
        .clk_i       (clk),
        .rst_i       (reset),
        .in_valid_i  (routed),
        .in_ready_o  (taken),
        .in_data_i   ({s_axis_tlast[p], index, user, dest, id, keep | {S_UNITS{!S_KEEPS}},
                       s_axis_tdata[p*S_DATA_WIDTH +: S_DATA_WIDTH]}),
        .out_valid_o (valid),
        .out_ready_i (ready),
        .out_data_o  ({last, in_dest[PLACE*INDEX_W +: INDEX_W], tag, body})
      );

      sg_axis_quota #(
        .OUTPUTS(M_COUNT), .BANKS(BANKS), .CELLS(SHARE), .PACKETS(PACKETS), .DROP(DROP_WHEN_FULL != 0 ? 1 : 0)
      ) u_quota (
        .clk_i     (clk),
        .rst_i     (reset),
        .open_i    (open),
        .empty_o   (empty[p]),
        .valid_i   (valid),
        .ready_o   (ready),
        .last_i    (last),
        .valid_o   (in_valid[PLACE]),
        .ready_i   (in_ready[PLACE]),
        .cut_o     (cut),
        .stored_o  (stored),
        .lost_o    (lost),
        .cells_i   (cells_back[PLACE*M_COUNT +: M_COUNT]),
        .packets_i (packets_back[PLACE*M_COUNT +: M_COUNT])
      );

      wire bad = |(BAD_MASK & ~(tag[TAG_W-1 -: USER_W] ^ BAD_VALUE));

      always @(posedge clk) begin
        status_overflow[p]   <= !reset && lost;
        status_bad_frame[p]  <= !reset && stored && bad;
        status_good_frame[p] <= !reset && stored && !bad;
      end

      assign s_axis_tready[p]                        = awake && room;
      assign in_last[PLACE]                          = last || cut;
      assign in_class[PLACE*SOURCE_W +: SOURCE_W]    = CLASSES > 1 ? CLASS[SOURCE_W-1:0] : {SOURCE_W{1'b0}};
      assign in_payload[PLACE*PAYLOAD_W +: PAYLOAD_W] = {bad || cut, PLACE[SOURCE_W-1:0], tag, body};
    end

    for (p = 0; p < M_COUNT; p = p + 1) begin : gen_output
      wire [SOURCE_W-1:0] source;
      wire [TAG_W-1:0]    tag;
      wire [BODY_W-1:0]   body;
      wire                dropped, ready, valid;
      wire                leaves        = out_valid[p] && out_ready[p];
      reg  [BANKS-1:0]    lane_q;  // one-hot

      always @(posedge clk) begin
        if (reset || leaves) lane_q <= reset || out_last[p] ? 1 : {lane_q[BANKS-2:0], lane_q[BANKS-1]};
      end

      for (q = 0; q < S_COUNT; q = q + 1) begin : gen_back
        assign cells_back[q*M_COUNT + p]   = leaves && source == q[SOURCE_W-1:0] && lane_q[0];
        assign packets_back[q*M_COUNT + p] = leaves && source == q[SOURCE_W-1:0] && out_last[p];
      end

      assign {dropped, source, tag, body} = out_payload[p*PAYLOAD_W +: PAYLOAD_W];
      assign out_ready[p]                 = out_valid[p] && (dropped || ready);
      assign m_axis_tvalid[p]             = awake && valid;

      sg_axis_resize #(.IN_UNITS(UNITS), .OUT_UNITS(M_UNITS), .UNIT_W(UNIT_W), .TAG_W(TAG_W)) u_resize (
        .clk_i       (clk),
        .rst_i       (reset),
        .in_valid_i  (out_valid[p] && !dropped),
        .in_ready_o  (ready),
        .in_data_i   ({out_last[p], tag, body}),
        .out_valid_o (valid),
        .out_ready_i (m_axis_tready[p]),
        .out_data_o  ({m_axis_tlast[p], users[p*USER_W +: USER_W], dests[p*DEST_W +: DEST_W], ids[p*ID_W +: ID_W],
                       keeps[p*M_UNITS +: M_UNITS], m_axis_tdata[p*M_DATA_WIDTH +: M_DATA_WIDTH]})
      );
    end
  endgenerate

  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(M_UNITS), .PIN_W(M_KEEP_WIDTH), .ENABLE(M_KEEPS), .IDLE(1'b1))
    u_tkeep (.fields_i(keeps), .pins_o(m_axis_tkeep));
  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(ID_W), .PIN_W(M_ID_WIDTH), .ENABLE(HAS_ID))
    u_tid (.fields_i(ids), .pins_o(m_axis_tid));
  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(DEST_W), .PIN_W(M_DEST_WIDTH), .ENABLE(M_DEST_WIDTH > 0))
    u_tdest (.fields_i(dests), .pins_o(m_axis_tdest));
  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(USER_W), .PIN_W(USER_WIDTH), .ENABLE(HAS_USER))
    u_tuser (.fields_i(users), .pins_o(m_axis_tuser));

endmodule

`default_nettype wire
