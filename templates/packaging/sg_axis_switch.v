// sg_axis_switch: an AXI4-Stream switch with the parameters and the pins of the
// module of this name in the verilog-axis library.
//
// A packet goes where its first beat's tdest says, and keeps that output up to
// its last beat. One with no route, or with a forbidden one, is dropped.
//
// With M_REG_TYPE = 2 the switch is a pipeline of three cycles that needs no idle
// cycle between packets. With 0 or 1 the beats cross without a register. Each
// S_REG_TYPE but 0 adds a cycle.
//
// rst may be tied low: the switch resets itself in its first two cycles.
`default_nettype none

// A width of 0 leaves a pin of [-1:0], as in the library.
/* verilator lint_off LITENDIAN */
module sg_axis_switch #(
  parameter integer S_COUNT      = 4,                               // inputs
  parameter integer M_COUNT      = 4,                               // outputs
  parameter integer DATA_WIDTH   = 8,                               // bits of tdata
  parameter         KEEP_ENABLE  = DATA_WIDTH > 8,                  // 0: tkeep leaves as ones
  parameter integer KEEP_WIDTH   = (DATA_WIDTH + 7) / 8,            // bits of tkeep
  parameter         ID_ENABLE    = 0,                               // 0: tid leaves as zeros
  parameter integer S_ID_WIDTH   = 8,                               // bits of an input's tid; may be 0
  parameter integer M_ID_WIDTH   = S_ID_WIDTH + $clog2(S_COUNT),    // bits of an output's tid
  parameter integer M_DEST_WIDTH = 1,                               // low bits of tdest that leave; may be 0
  parameter integer S_DEST_WIDTH = M_DEST_WIDTH + $clog2(M_COUNT),  // bits of an input's tdest
  parameter         USER_ENABLE  = 1,                               // 0: tuser leaves as zeros
  parameter integer USER_WIDTH   = 1,                               // bits of tuser
  parameter M_BASE       = 0,  // each output's lowest tdest; 0: the top bits number the output
  parameter M_TOP        = 0,  // each output's highest tdest; 0: as M_BASE
  parameter M_CONNECT    = {M_COUNT{{S_COUNT{1'b1}}}},  // allowed paths, bit output*S_COUNT + input
  parameter         UPDATE_TID   = 0,  // 1: the input's number replaces the top bits of tid
  parameter integer S_REG_TYPE   = 0,  // 0: none; 1: a beat in every other cycle; 2: in every cycle
  parameter integer M_REG_TYPE   = 2,  // likewise
  parameter         ARB_TYPE_ROUND_ROBIN  = 1,  // 0: fixed priority
  parameter         ARB_LSB_HIGH_PRIORITY = 1,  // 0: the highest input comes first
  parameter integer ID_WIDTH     = -1,  // these two: the library's older names, for both sides
  parameter integer DEST_WIDTH   = -1,
  // Derived. With either older name, the other has its older default.
  parameter integer IN_ID_W      = ID_WIDTH >= 0 ? ID_WIDTH : S_ID_WIDTH,
  parameter integer OUT_ID_W     = ID_WIDTH >= 0 || DEST_WIDTH >= 0 ? IN_ID_W : M_ID_WIDTH,
  parameter integer IN_DEST_W    = DEST_WIDTH >= 0 ? DEST_WIDTH : ID_WIDTH >= 0 ? $clog2(M_COUNT) : S_DEST_WIDTH,
  parameter integer OUT_DEST_W   = ID_WIDTH >= 0 || DEST_WIDTH >= 0 ? IN_DEST_W : M_DEST_WIDTH
) (
  input  wire                            clk,
  input  wire                            rst,  // synchronous, active high
  input  wire [S_COUNT*DATA_WIDTH-1:0]         s_axis_tdata,
  input  wire [S_COUNT*KEEP_WIDTH-1:0]         s_axis_tkeep,
  input  wire [S_COUNT-1:0]                    s_axis_tvalid,
  output wire [S_COUNT-1:0]                    s_axis_tready,
  input  wire [S_COUNT-1:0]                    s_axis_tlast,
  input  wire [S_COUNT*IN_ID_W-1:0]            s_axis_tid,
  input  wire [S_COUNT*IN_DEST_W-1:0]          s_axis_tdest,
  input  wire [S_COUNT*USER_WIDTH-1:0]         s_axis_tuser,
  output wire [M_COUNT*DATA_WIDTH-1:0]         m_axis_tdata,
  output wire [M_COUNT*KEEP_WIDTH-1:0]         m_axis_tkeep,
  output wire [M_COUNT-1:0]                    m_axis_tvalid,
  input  wire [M_COUNT-1:0]                    m_axis_tready,
  output wire [M_COUNT-1:0]                    m_axis_tlast,
  output wire [M_COUNT*OUT_ID_W-1:0]           m_axis_tid,
  output wire [M_COUNT*OUT_DEST_W-1:0]         m_axis_tdest,
  output wire [M_COUNT*USER_WIDTH-1:0]         m_axis_tuser
);
/* verilator lint_on LITENDIAN */

  localparam SOURCE_W = $clog2(S_COUNT);
  localparam INDEX_W  = M_COUNT > 1 ? $clog2(M_COUNT) : 1;
  localparam TDEST_W  = IN_DEST_W > 0 ? IN_DEST_W : 1;

  // Users give flags and tables in any width.
  /* verilator lint_off WIDTH */
  localparam [0:0] HAS_KEEP  = KEEP_ENABLE != 0 && KEEP_WIDTH > 0;
  localparam [0:0] HAS_ID    = ID_ENABLE != 0 && OUT_ID_W > 0;
  localparam [0:0] HAS_USER  = USER_ENABLE != 0 && USER_WIDTH > 0;
  localparam [0:0] ONE_ROUTE = M_COUNT == 1 && M_BASE == 0;

  localparam [M_COUNT*TDEST_W-1:0] BASE    = M_BASE;
  localparam [M_COUNT*TDEST_W-1:0] TOP     = M_TOP == 0 ? M_BASE : M_TOP;
  localparam [M_COUNT*S_COUNT-1:0] ALLOWED = ONE_ROUTE ? {S_COUNT{1'b1}} : M_CONNECT;
  /* verilator lint_on WIDTH */

  // A beat in the core. A field that is not in use is one constant bit, which synthesis removes.
  localparam KEEP_W    = HAS_KEEP ? KEEP_WIDTH : 1;
  localparam ID_W      = HAS_ID ? OUT_ID_W : 1;
  localparam DEST_W    = OUT_DEST_W > 0 ? OUT_DEST_W : 1;
  localparam USER_W    = HAS_USER ? USER_WIDTH : 1;
  localparam PAYLOAD_W = USER_W + DEST_W + ID_W + KEEP_W + DATA_WIDTH;

  // The core prefers its low inputs, so for the other order they are plugged in backwards.
  function integer place_of(input integer in);
    place_of = ARB_LSB_HIGH_PRIORITY != 0 ? in : S_COUNT - 1 - in;
  endfunction

  // The paths as the core numbers them: bit place*M_COUNT + output.
  function [S_COUNT*M_COUNT-1:0] by_place(input [M_COUNT*S_COUNT-1:0] by_output);
    integer in, out;
    for (in = 0; in < S_COUNT; in = in + 1)
      for (out = 0; out < M_COUNT; out = out + 1)
        by_place[place_of(in)*M_COUNT + out] = by_output[out*S_COUNT + in];
  endfunction

  localparam [S_COUNT*M_COUNT-1:0] CONNECT = by_place(ALLOWED);

  wire awake, reset;

  sg_axis_wake u_wake (.clk_i(clk), .rst_i(rst), .awake_o(awake), .rst_o(reset));

  wire [S_COUNT-1:0]           in_valid;
  wire [S_COUNT-1:0]           in_ready;
  wire [S_COUNT-1:0]           in_last;
  wire [S_COUNT*INDEX_W-1:0]   in_dest;
  wire [S_COUNT*PAYLOAD_W-1:0] in_payload;
  wire [M_COUNT-1:0]           out_valid;
  wire [M_COUNT*PAYLOAD_W-1:0] out_payload;

  wire unused_inputs = &{1'b0, s_axis_tkeep, s_axis_tid, s_axis_tdest, s_axis_tuser};

  wire [M_COUNT*KEEP_W-1:0] keeps;
  wire [M_COUNT*ID_W-1:0]   ids;
  wire [M_COUNT*DEST_W-1:0] dests;
  wire [M_COUNT*USER_W-1:0] users;

  genvar p;
  generate
    if (IN_DEST_W < $clog2(M_COUNT)) begin : gen_narrow_dest
      S_DEST_WIDTH_is_too_small_for_M_COUNT u_error ();
    end
    if (UPDATE_TID != 0 && ID_ENABLE == 0) begin : gen_no_id
      UPDATE_TID_needs_ID_ENABLE u_error ();
    end
    if (UPDATE_TID != 0 && OUT_ID_W < SOURCE_W) begin : gen_narrow_id
      M_ID_WIDTH_is_too_small_for_S_COUNT u_error ();
    end

    for (p = 0; p < S_COUNT; p = p + 1) begin : gen_input
      localparam PLACE = place_of(p);

      wire [KEEP_W-1:0]  keep;
      wire [ID_W-1:0]    id;
      wire [DEST_W-1:0]  dest;
      wire [USER_W-1:0]  user;
      wire [TDEST_W-1:0] tdest;

      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(KEEP_WIDTH), .TO_W(KEEP_W), .ENABLE(HAS_KEEP))
        u_keep (.ports_i(s_axis_tkeep), .field_o(keep));
      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(USER_WIDTH), .TO_W(USER_W), .ENABLE(HAS_USER))
        u_user (.ports_i(s_axis_tuser), .field_o(user));
      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(IN_DEST_W), .TO_W(TDEST_W))
        u_tdest (.ports_i(s_axis_tdest), .field_o(tdest));
      sg_axis_field #(.PORTS(S_COUNT), .PORT(p), .FROM_W(IN_DEST_W), .TO_W(DEST_W))
        u_dest (.ports_i(s_axis_tdest), .field_o(dest));
      sg_axis_field #(
        .PORTS    (S_COUNT),
        .PORT     (p),
        .FROM_W   (IN_ID_W),
        .TO_W     (ID_W),
        .ENABLE   (HAS_ID),
        .NUMBER_W (UPDATE_TID != 0 ? SOURCE_W : 0)
      ) u_id (
        .ports_i (s_axis_tid),
        .field_o (id)
      );

      wire               room;
      wire               valid;
      wire               ready;
      wire [TDEST_W-1:0] key;

      sg_axis_register #(.TYPE(S_REG_TYPE), .WIDTH(1 + TDEST_W + PAYLOAD_W)) u_register (
        .clk_i       (clk),
        .rst_i       (reset),
        .in_valid_i  (s_axis_tvalid[p]),
        .in_ready_o  (room),
        .in_data_i   ({s_axis_tlast[p], tdest, user, dest, id, keep,
                       s_axis_tdata[p*DATA_WIDTH +: DATA_WIDTH]}),
        .out_valid_o (valid),
        .out_ready_i (ready),
        .out_data_o  ({in_last[PLACE], key, in_payload[PLACE*PAYLOAD_W +: PAYLOAD_W]})
      );

      assign s_axis_tready[p] = awake && room;

      sg_axis_route #(
        .OUTPUTS (M_COUNT),
        .TDEST_W (TDEST_W),
        .BASE    (BASE),
        .TOP     (TOP),
        .CONNECT (CONNECT[PLACE*M_COUNT +: M_COUNT])
      ) u_route (
        .clk_i   (clk),
        .rst_i   (reset),
        .valid_i (valid),
        .ready_o (ready),
        .last_i  (in_last[PLACE]),
        .tdest_i (key),
        .valid_o (in_valid[PLACE]),
        .ready_i (in_ready[PLACE]),
        .dest_o  (in_dest[PLACE*INDEX_W +: INDEX_W])
      );
    end

    if (ARB_TYPE_ROUND_ROBIN != 0) begin : gen_round_robin
      sg_round_robin_core #(
        .INPUTS(S_COUNT), .OUTPUTS(M_COUNT), .PAYLOAD_W(PAYLOAD_W), .DEST_W(INDEX_W),
        .CONNECT(CONNECT), .REG_TYPE(M_REG_TYPE)
      ) u_core (
        .clk_i         (clk),
        .rst_i         (reset),
        .in_valid_i    (in_valid),
        .in_ready_o    (in_ready),
        .in_last_i     (in_last),
        .in_dest_i     (in_dest),
        .in_payload_i  (in_payload),
        .out_valid_o   (out_valid),
        .out_ready_i   (m_axis_tready),
        .out_last_o    (m_axis_tlast),
        .out_payload_o (out_payload)
      );
    end else begin : gen_priority
      sg_priority_core #(
        .INPUTS(S_COUNT), .OUTPUTS(M_COUNT), .PAYLOAD_W(PAYLOAD_W), .DEST_W(INDEX_W),
        .CONNECT(CONNECT), .REG_TYPE(M_REG_TYPE)
      ) u_core (
        .clk_i         (clk),
        .rst_i         (reset),
        .in_valid_i    (in_valid),
        .in_ready_o    (in_ready),
        .in_last_i     (in_last),
        .in_dest_i     (in_dest),
        .in_payload_i  (in_payload),
        .out_valid_o   (out_valid),
        .out_ready_i   (m_axis_tready),
        .out_last_o    (m_axis_tlast),
        .out_payload_o (out_payload)
      );
    end

    for (p = 0; p < M_COUNT; p = p + 1) begin : gen_output
      assign m_axis_tvalid[p] = awake && out_valid[p];
      assign {users[p*USER_W +: USER_W], dests[p*DEST_W +: DEST_W], ids[p*ID_W +: ID_W],
              keeps[p*KEEP_W +: KEEP_W], m_axis_tdata[p*DATA_WIDTH +: DATA_WIDTH]} =
        out_payload[p*PAYLOAD_W +: PAYLOAD_W];
    end
  endgenerate

  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(KEEP_W), .PIN_W(KEEP_WIDTH), .ENABLE(HAS_KEEP), .IDLE(1'b1))
    u_tkeep (.fields_i(keeps), .pins_o(m_axis_tkeep));
  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(ID_W), .PIN_W(OUT_ID_W), .ENABLE(HAS_ID))
    u_tid (.fields_i(ids), .pins_o(m_axis_tid));
  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(DEST_W), .PIN_W(OUT_DEST_W), .ENABLE(OUT_DEST_W > 0))
    u_tdest (.fields_i(dests), .pins_o(m_axis_tdest));
  sg_axis_sideband #(.PORTS(M_COUNT), .FIELD_W(USER_W), .PIN_W(USER_WIDTH), .ENABLE(HAS_USER))
    u_tuser (.fields_i(users), .pins_o(m_axis_tuser));

endmodule

`default_nettype wire
