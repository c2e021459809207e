// sg_packet_memory: the beats of an sg_packet_fifo. A beat is on read_data_o one cycle after read_i.
`ifndef WITHOUT_HEADS
//
// The HEAD_W bits below a beat's top bit name its packet. They are stored with the first beat only, in
// a memory of their own.
`endif
`default_nettype none

module sg_packet_memory #(
`ifndef WITHOUT_HEADS
  parameter integer HEADS  = 4,  // a power of two, 2 or more
  parameter integer HEAD_W = 1,
`endif
  parameter integer WIDTH  = 10,
  parameter integer ADDR_W = 4
) (
  input  wire                     write_clk_i,
  input  wire                     write_i,
  input  wire [ADDR_W-1:0]        write_addr_i,
  input  wire [WIDTH-1:0]         write_data_i,
`ifndef WITHOUT_HEADS
  input  wire                     write_first_i,
  input  wire [$clog2(HEADS)-1:0] write_packet_i,
  input  wire                     read_first_i,
  input  wire [$clog2(HEADS)-1:0] read_packet_i,
`endif
`ifndef WITHOUT_read_clk_i
  input  wire                     read_clk_i,
`endif
  input  wire                     read_i,
  input  wire [ADDR_W-1:0]        read_addr_i,
  output wire [WIDTH-1:0]         read_data_o
);

`ifndef WITHOUT_HEADS
  localparam WORD_W = WIDTH - HEAD_W;

  wire [WORD_W-1:0] written = {write_data_i[WIDTH-1], write_data_i[WORD_W-2:0]};
  wire [WORD_W-1:0] word;
  wire [HEAD_W-1:0] head;

`ifndef WITHOUT_read_clk_i
  sg_dual_clock_ram #(.WIDTH(HEAD_W), .ADDR_W($clog2(HEADS))) u_heads (
    .write_clk_i  (write_clk_i),
    .read_clk_i   (read_clk_i),
`else
  sg_ram #(.WIDTH(HEAD_W), .DEPTH(HEADS)) u_heads (
    .clk_i        (write_clk_i),
`endif
    .write_i      (write_i && write_first_i),
    .write_addr_i (write_packet_i),
    .write_data_i (write_data_i[WIDTH-2 -: HEAD_W]),
    .read_i       (read_i && read_first_i),
    .read_addr_i  (read_packet_i),
    .read_data_o  (head)
  );

  assign read_data_o = {word[WORD_W-1], head, word[WORD_W-2:0]};
`else
  localparam WORD_W = WIDTH;

  wire [WORD_W-1:0] written = write_data_i;
  wire [WORD_W-1:0] word;

  assign read_data_o = word;
`endif

`ifndef WITHOUT_read_clk_i
  sg_dual_clock_ram #(.WIDTH(WORD_W), .ADDR_W(ADDR_W)) u_beats (
    .write_clk_i  (write_clk_i),
    .read_clk_i   (read_clk_i),
`else
  sg_ram #(.WIDTH(WORD_W), .DEPTH(2**ADDR_W)) u_beats (
    .clk_i        (write_clk_i),
`endif
    .write_i      (write_i),
    .write_addr_i (write_addr_i),
    .write_data_i (written),
    .read_i       (read_i),
    .read_addr_i  (read_addr_i),
    .read_data_o  (word)
  );

endmodule

`default_nettype wire
