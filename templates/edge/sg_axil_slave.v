// sg_axil_slave: the handshakes of an AXI4-Lite slave that serves one read and one
// write at a time. All outputs are registers.
//
// An access happens in the cycle in which its ready is high; the address and the
// data have then been on the master's pins for three cycles, so they can be decoded in steps.
`default_nettype none

module sg_axil_slave (
  input  wire        clk_i,
  input  wire        rst_i,       // synchronous, active high
  input  wire        awvalid_i,
  input  wire        wvalid_i,
  output reg         write_o,     // awready and wready
  input  wire        writable_i,  // low answers SLVERR
  output reg  [1:0]  bresp_o,
  output reg         bvalid_o,
  input  wire        bready_i,
  input  wire        arvalid_i,
  output reg         arready_o,
  input  wire        readable_i,  // low answers SLVERR
  input  wire [31:0] value_i,
  output reg  [31:0] rdata_o,
  output reg  [1:0]  rresp_o,
  output reg         rvalid_o,
  input  wire        rready_i
);

  localparam [1:0] OKAY = 2'b00, SLVERR = 2'b10;

  reg [1:0] writing_q, reading_q;

  always @(posedge clk_i) begin
    writing_q <= !rst_i && awvalid_i && wvalid_i && !write_o && !bvalid_o ? {writing_q[0], 1'b1} : 2'b00;
    reading_q <= !rst_i && arvalid_i && !arready_o && !rvalid_o ? {reading_q[0], 1'b1} : 2'b00;
    write_o   <= !rst_i && writing_q[1] && !write_o;
    bvalid_o  <= !rst_i && (write_o || (bvalid_o && !bready_i));
    arready_o <= !rst_i && reading_q[1] && !arready_o;
    rvalid_o  <= !rst_i && (arready_o || (rvalid_o && !rready_i));

    if (write_o) bresp_o <= writable_i ? OKAY : SLVERR;
    if (arready_o) begin
      rdata_o <= value_i;
      rresp_o <= readable_i ? OKAY : SLVERR;
    end
  end

endmodule

`default_nettype wire
