// sg_axis_arb_mux: a multiplexer with the parameters and the pins of the module of this name in the
// verilog-axis library. It is the switch below with one output, and takes three cycles.
`default_nettype none

// A width of 0 leaves a pin of [-1:0], as in the library.
/* verilator lint_off LITENDIAN */
module sg_axis_arb_mux #(
  parameter integer S_COUNT     = 4,                             // inputs
  parameter integer DATA_WIDTH  = 8,                             // bits of tdata
  parameter         KEEP_ENABLE = DATA_WIDTH > 8,                // 0: tkeep leaves as ones
  parameter integer KEEP_WIDTH  = (DATA_WIDTH + 7) / 8,          // bits of tkeep
  parameter         ID_ENABLE   = 0,                             // 0: tid leaves as zeros
  parameter integer S_ID_WIDTH  = 8,                             // bits of an input's tid; may be 0
  parameter integer M_ID_WIDTH  = S_ID_WIDTH + $clog2(S_COUNT),  // bits of the output's tid
  parameter         DEST_ENABLE = 0,                             // 0: tdest leaves as zeros
  parameter integer DEST_WIDTH  = 8,                             // bits of tdest
  parameter         USER_ENABLE = 1,                             // 0: tuser leaves as zeros
  parameter integer USER_WIDTH  = 1,                             // bits of tuser
  parameter         LAST_ENABLE = 1,                             // 0: every beat is a packet
  parameter         UPDATE_TID  = 0,  // 1: the input's number replaces the top bits of tid
  parameter         ARB_TYPE_ROUND_ROBIN  = 0,  // 0: fixed priority
  parameter         ARB_LSB_HIGH_PRIORITY = 1,  // 0: the highest input comes first
  parameter integer ID_WIDTH    = -1,  // the library's older name, for both sides
  parameter integer IN_ID_W     = ID_WIDTH < 0 ? S_ID_WIDTH : ID_WIDTH,  // derived, as is the next
  parameter integer OUT_ID_W    = ID_WIDTH < 0 ? M_ID_WIDTH : ID_WIDTH
) (
  input  wire                          clk,
  input  wire                          rst,  // synchronous, active high
  input  wire [S_COUNT*DATA_WIDTH-1:0] s_axis_tdata,
  input  wire [S_COUNT*KEEP_WIDTH-1:0] s_axis_tkeep,
  input  wire [S_COUNT-1:0]            s_axis_tvalid,
  output wire [S_COUNT-1:0]            s_axis_tready,
  input  wire [S_COUNT-1:0]            s_axis_tlast,
  input  wire [S_COUNT*IN_ID_W-1:0]    s_axis_tid,
  input  wire [S_COUNT*DEST_WIDTH-1:0] s_axis_tdest,
  input  wire [S_COUNT*USER_WIDTH-1:0] s_axis_tuser,
  output wire [DATA_WIDTH-1:0]         m_axis_tdata,
  output wire [KEEP_WIDTH-1:0]         m_axis_tkeep,
  output wire                          m_axis_tvalid,
  input  wire                          m_axis_tready,
  output wire                          m_axis_tlast,
  output wire [OUT_ID_W-1:0]           m_axis_tid,
  output wire [DEST_WIDTH-1:0]         m_axis_tdest,
  output wire [USER_WIDTH-1:0]         m_axis_tuser
);

  wire [S_COUNT*DEST_WIDTH-1:0] dests = DEST_ENABLE != 0 ? s_axis_tdest : 0;
/* verilator lint_on LITENDIAN */

  sg_axis_switch #(
    .S_COUNT(S_COUNT), .M_COUNT(1), .DATA_WIDTH(DATA_WIDTH), .KEEP_ENABLE(KEEP_ENABLE), .KEEP_WIDTH(KEEP_WIDTH),
    .ID_ENABLE(ID_ENABLE), .S_ID_WIDTH(IN_ID_W), .M_ID_WIDTH(OUT_ID_W), .M_DEST_WIDTH(DEST_WIDTH),
    .USER_ENABLE(USER_ENABLE), .USER_WIDTH(USER_WIDTH), .UPDATE_TID(UPDATE_TID),
    .ARB_TYPE_ROUND_ROBIN(ARB_TYPE_ROUND_ROBIN), .ARB_LSB_HIGH_PRIORITY(ARB_LSB_HIGH_PRIORITY)
  ) u_switch (
    .clk           (clk),
    .rst           (rst),
    .s_axis_tdata  (s_axis_tdata),
    .s_axis_tkeep  (s_axis_tkeep),
    .s_axis_tvalid (s_axis_tvalid),
    .s_axis_tready (s_axis_tready),
    .s_axis_tlast  (LAST_ENABLE != 0 ? s_axis_tlast : {S_COUNT{1'b1}}),
    .s_axis_tid    (s_axis_tid),
    .s_axis_tdest  (dests),
    .s_axis_tuser  (s_axis_tuser),
    .m_axis_tdata  (m_axis_tdata),
    .m_axis_tkeep  (m_axis_tkeep),
    .m_axis_tvalid (m_axis_tvalid),
    .m_axis_tready (m_axis_tready),
    .m_axis_tlast  (m_axis_tlast),
    .m_axis_tid    (m_axis_tid),
    .m_axis_tdest  (m_axis_tdest),
    .m_axis_tuser  (m_axis_tuser)
  );

endmodule

`default_nettype wire
