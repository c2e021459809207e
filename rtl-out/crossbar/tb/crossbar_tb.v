// crossbar_tb: connects the fabric to the self-checking bench. Traffic is set by plusargs at run time.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_tb;

  localparam INPUTS  = 4;
  localparam OUTPUTS = 4;
  localparam DATA_W  = 32;

  reg  differs = 1'b0;  // from its twin, if it has one, or in tstrb
  wire clk;
  wire [0:0] rst;
  wire [INPUTS-1:0] s_tvalid, s_tready;
  wire [OUTPUTS-1:0] m_tvalid, m_tready;
  wire [INPUTS*DATA_W-1:0] s_tdata;
  wire [OUTPUTS*DATA_W-1:0] m_tdata;
  wire [INPUTS*1-1:0] s_tlast;
  wire [OUTPUTS*1-1:0] m_tlast;
  wire [INPUTS*2-1:0] s_tdest;
  wire [OUTPUTS*2-1:0] m_tdest;
  wire [INPUTS*1-1:0] s_tkeep;
  wire [OUTPUTS*1-1:0] m_tkeep = 0;
  wire [INPUTS*1-1:0] s_tid;
  wire [OUTPUTS*1-1:0] m_tid = 0;
  wire [INPUTS*1-1:0] s_tuser;
  wire [OUTPUTS*1-1:0] m_tuser = 0;
  wire [INPUTS*1-1:0] s_tprio;
  wire [OUTPUTS*1-1:0] m_tprio = 0;
  wire [15:0] queue_room = 0;
  wire [127:0] drop_count = 0;

  /* verilator tracing_off */
  crossbar_tb_bench #(
    .INPUTS        (INPUTS),
    .OUTPUTS       (OUTPUTS),
    .DEST_W        (2),
    .CLASSES       (1),
    .TAG_W         (32),
    .LATENCY       (3),
    .SPEEDUP_MILLI (1000),
    .RECORDS       (262144),
    .DATA_W        (DATA_W)
  ) u_bench (
    .clk_o        ({clk}),
    .rst_o        (rst),
    .s_valid_o    (s_tvalid),
    .s_ready_i    (s_tready),
    .s_data_o     (s_tdata),
    .m_valid_i    (m_tvalid),
    .m_ready_o    (m_tready),
    .m_data_i     (m_tdata),
    .s_last_o     (s_tlast),
    .m_last_i     (m_tlast),
    .s_dest_o     (s_tdest),
    .m_dest_i     (m_tdest),
    .s_keep_o     (s_tkeep),
    .m_keep_i     (m_tkeep),
    .s_id_o       (s_tid),
    .m_id_i       (m_tid),
    .s_user_o     (s_tuser),
    .m_user_i     (m_tuser),
    .s_prio_o     (s_tprio),
    .m_prio_i     (m_tprio),
    .differs_i    (differs),
    .room_i       (queue_room),
    .drop_count_i (drop_count)
  );
  /* verilator tracing_on */

  crossbar u_dut (
    .clk           (clk),
    .rst           (rst[0]),
    .s_axis_tdata  (s_tdata),
    .s_axis_tvalid (s_tvalid),
    .s_axis_tready (s_tready),
    .s_axis_tlast  (s_tlast),
    .m_axis_tlast  (m_tlast),
    .s_axis_tdest  (s_tdest),
    .m_axis_tdest  (m_tdest),
    .m_axis_tdata  (m_tdata),
    .m_axis_tvalid (m_tvalid),
    .m_axis_tready (m_tready)
  );

endmodule

`default_nettype wire
