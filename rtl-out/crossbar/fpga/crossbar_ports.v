// crossbar_ports: crossbar with one AXI4-Stream interface for each port. It is only wires.
//
// Vivado infers the interfaces, and the clock of each, from the attributes.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_ports (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s00_axis:s01_axis:s02_axis:s03_axis:m00_axis:m01_axis:m02_axis:m03_axis, ASSOCIATED_RESET rst" *)
  input  wire          clk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
  input  wire          rst,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s00_axis TDATA" *)
  input  wire [31:0]   s00_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s00_axis TVALID" *)
  input  wire          s00_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s00_axis TREADY" *)
  output wire          s00_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s00_axis TLAST" *)
  input  wire          s00_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s00_axis TDEST" *)
  input  wire [1:0]    s00_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s01_axis TDATA" *)
  input  wire [31:0]   s01_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s01_axis TVALID" *)
  input  wire          s01_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s01_axis TREADY" *)
  output wire          s01_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s01_axis TLAST" *)
  input  wire          s01_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s01_axis TDEST" *)
  input  wire [1:0]    s01_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s02_axis TDATA" *)
  input  wire [31:0]   s02_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s02_axis TVALID" *)
  input  wire          s02_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s02_axis TREADY" *)
  output wire          s02_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s02_axis TLAST" *)
  input  wire          s02_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s02_axis TDEST" *)
  input  wire [1:0]    s02_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s03_axis TDATA" *)
  input  wire [31:0]   s03_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s03_axis TVALID" *)
  input  wire          s03_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s03_axis TREADY" *)
  output wire          s03_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s03_axis TLAST" *)
  input  wire          s03_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s03_axis TDEST" *)
  input  wire [1:0]    s03_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m00_axis TDATA" *)
  output wire [31:0]   m00_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m00_axis TVALID" *)
  output wire          m00_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m00_axis TREADY" *)
  input  wire          m00_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m00_axis TLAST" *)
  output wire          m00_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m00_axis TDEST" *)
  output wire [1:0]    m00_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m01_axis TDATA" *)
  output wire [31:0]   m01_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m01_axis TVALID" *)
  output wire          m01_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m01_axis TREADY" *)
  input  wire          m01_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m01_axis TLAST" *)
  output wire          m01_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m01_axis TDEST" *)
  output wire [1:0]    m01_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m02_axis TDATA" *)
  output wire [31:0]   m02_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m02_axis TVALID" *)
  output wire          m02_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m02_axis TREADY" *)
  input  wire          m02_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m02_axis TLAST" *)
  output wire          m02_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m02_axis TDEST" *)
  output wire [1:0]    m02_axis_tdest,

  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m03_axis TDATA" *)
  output wire [31:0]   m03_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m03_axis TVALID" *)
  output wire          m03_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m03_axis TREADY" *)
  input  wire          m03_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m03_axis TLAST" *)
  output wire          m03_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m03_axis TDEST" *)
  output wire [1:0]    m03_axis_tdest
);

  crossbar u_fabric (
    .clk           (clk),
    .rst           (rst),
    .s_axis_tdata  ({s03_axis_tdata, s02_axis_tdata, s01_axis_tdata, s00_axis_tdata}),
    .s_axis_tvalid ({s03_axis_tvalid, s02_axis_tvalid, s01_axis_tvalid, s00_axis_tvalid}),
    .s_axis_tready ({s03_axis_tready, s02_axis_tready, s01_axis_tready, s00_axis_tready}),
    .s_axis_tlast  ({s03_axis_tlast, s02_axis_tlast, s01_axis_tlast, s00_axis_tlast}),
    .s_axis_tdest  ({s03_axis_tdest, s02_axis_tdest, s01_axis_tdest, s00_axis_tdest}),
    .m_axis_tdata  ({m03_axis_tdata, m02_axis_tdata, m01_axis_tdata, m00_axis_tdata}),
    .m_axis_tvalid ({m03_axis_tvalid, m02_axis_tvalid, m01_axis_tvalid, m00_axis_tvalid}),
    .m_axis_tready ({m03_axis_tready, m02_axis_tready, m01_axis_tready, m00_axis_tready}),
    .m_axis_tlast  ({m03_axis_tlast, m02_axis_tlast, m01_axis_tlast, m00_axis_tlast}),
    .m_axis_tdest  ({m03_axis_tdest, m02_axis_tdest, m01_axis_tdest, m00_axis_tdest})
  );

endmodule

`default_nettype wire
