// sg_source_timeout: frees the fabric from a source that stops in mid-packet (Scott
// et al., "The BlackWidow High-Radix Clos Network", 2006, section 7.7).
//
// After CYCLES cycles without a beat, the packet is ended and marked bad. If the
// source goes on later, the rest of that packet is discarded. No latency.
`default_nettype none

module sg_source_timeout #(
  parameter integer WIDTH   = 10,
  parameter integer CYCLES  = 1024,
  parameter integer HEAD_W  = 1,  // this and the next as in sg_packet_closer
  parameter integer BAD_BIT = -1
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o,
  output wire             lost_o  // pulses once for each packet that is cut
);

  wire valid, ready, begun, skipping;

  sg_timeout #(.CYCLES(CYCLES)) u_timer (
    .clk_i     (clk_i),
    .restart_i (rst_i || in_valid_i || !begun || skipping),
    .expired_o (lost_o)
  );

  sg_packet_skipper u_skipper (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .cut_i       (1'b0),
    .discard_i   (lost_o),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_last_i   (in_data_i[WIDTH-1]),
    .out_valid_o (valid),
    .out_ready_i (ready),
    .inside_o    (begun),
    .skipping_o  (skipping)
  );

  sg_packet_closer #(.WIDTH(WIDTH), .HEAD_W(HEAD_W), .BAD_BIT(BAD_BIT)) u_closer (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .close_i     (lost_o),
    .in_valid_i  (valid),
    .in_ready_o  (ready),
    .in_data_i   (in_data_i),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  (out_data_o)
  );

endmodule

`default_nettype wire
