// sg_clock_crossing: a Gray-code FIFO between two unrelated clocks (Cummings,
// "Simulation and Synthesis Techniques for Asynchronous FIFO Design", 2002).
//
// A beat takes one cycle of in_clk_i and three of out_clk_i. All outputs depend on
// registers only.
//
// Reset both sides once after power-up. From then on, one cycle of either reset
// empties the FIFO, even while the other clock is stopped; nothing is taken until
// that clock has run. A packet that a reset tears never joins the next: the output
// ends it as sg_packet_closer does, and the input discards its rest.
`default_nettype none

module sg_clock_crossing #(
  parameter integer WIDTH   = 10,
  parameter integer DEPTH   = 32,  // a power of two, 4 or more
  parameter integer PACKETS = 1,   // this and the next two as in sg_packet_closer
  parameter integer HEAD_W  = 1,
  parameter integer BAD_BIT = -1
) (
  input  wire             in_clk_i,
  input  wire             in_rst_i,   // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  input  wire             out_clk_i,
  input  wire             out_rst_i,  // synchronous, active high
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o
);

  localparam ADDR_W = $clog2(DEPTH);

  // Gray codes a whole lap apart differ in their top two bits.
  localparam [ADDR_W:0] LAP = {2'b11, {ADDR_W-1{1'b0}}};

  wire in_busy, in_flush, out_busy, out_flush;
  wire in_hold  = in_busy || in_flush;
  wire out_hold = out_busy || out_flush;

  sg_reset_crossing u_in_reset (
    .clk_i       (in_clk_i),
    .rst_i       (in_rst_i),
    .busy_o      (in_busy),
    .far_clk_i   (out_clk_i),
    .far_flush_o (out_flush)
  );

  sg_reset_crossing u_out_reset (
    .clk_i       (out_clk_i),
    .rst_i       (out_rst_i),
    .busy_o      (out_busy),
    .far_clk_i   (in_clk_i),
    .far_flush_o (in_flush)
  );

  wire [ADDR_W:0]  write_count, write_gray, write_seen;
  wire [ADDR_W:0]  read_count, read_gray, read_seen;
  wire [WIDTH-1:0] word;
  wire             offered, taken, unused_inside, unused_skipping;
  wire             unused_lap = read_count[ADDR_W];
  reg              valid_q;  // the memory's read register holds a beat

  reg              room_q;
  wire [ADDR_W:0]  ahead = write_count + 1'b1;

  // Gauge: the fill is write_count - read_count.
  wire write = offered && room_q;
  wire read  = !out_hold && read_gray != write_seen && (taken || !valid_q);

  always @(posedge in_clk_i)
    room_q <= !in_rst_i && !in_hold && (write ? (ahead ^ ahead >> 1 ^ read_seen) != LAP : (write_gray ^ read_seen) != LAP);

  sg_packet_skipper u_skipper (
    .clk_i       (in_clk_i),
    .rst_i       (in_rst_i),
    .cut_i       (in_hold),
    .discard_i   (1'b0),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_last_i   (PACKETS == 0 || in_data_i[WIDTH-1]),
    .out_valid_o (offered),
    .out_ready_i (room_q),
    .inside_o    (unused_inside),
    .skipping_o  (unused_skipping)
  );

  sg_gray_counter #(.WIDTH(ADDR_W + 1)) u_write (
    .clk_i      (in_clk_i),
    .clear_i    (in_hold),
    .step_i     (write),
    .count_o    (write_count),
    .gray_o     (write_gray),
    .far_clk_i  (out_clk_i),
    .far_gray_o (write_seen)
  );

  sg_gray_counter #(.WIDTH(ADDR_W + 1)) u_read (
    .clk_i      (out_clk_i),
    .clear_i    (out_hold),
    .step_i     (read),
    .count_o    (read_count),
    .gray_o     (read_gray),
    .far_clk_i  (in_clk_i),
    .far_gray_o (read_seen)
  );

  sg_dual_clock_ram #(.WIDTH(WIDTH), .ADDR_W(ADDR_W)) u_memory (
    .write_clk_i  (in_clk_i),
    .write_i      (write),
    .write_addr_i (write_count[ADDR_W-1:0]),
    .write_data_i (in_data_i),
    .read_clk_i   (out_clk_i),
    .read_i       (read),
    .read_addr_i  (read_count[ADDR_W-1:0]),
    .read_data_o  (word)
  );

  always @(posedge out_clk_i) valid_q <= !out_rst_i && (read || (valid_q && !taken));

  sg_packet_closer #(
    .WIDTH(WIDTH), .PACKETS(PACKETS), .HEAD_W(HEAD_W), .BAD_BIT(BAD_BIT)
  ) u_closer (
    .clk_i       (out_clk_i),
    .rst_i       (out_rst_i),
    .close_i     (out_hold),
    .in_valid_i  (valid_q),
    .in_ready_o  (taken),
    .in_data_i   (word),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  (out_data_o)
  );

endmodule

`default_nettype wire
