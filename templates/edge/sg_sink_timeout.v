// sg_sink_timeout: frees the fabric from a sink that has stopped (Scott et al., "The
// BlackWidow High-Radix Clos Network", 2006, section 7.7).
//
// Once a beat has waited for CYCLES cycles, all further traffic is discarded until
// the sink takes it. The stream stays legal: the two beats in the register slice
// remain, and their packet, if it lost beats, is ended and marked bad. One cycle of
// latency.
`default_nettype none

module sg_sink_timeout #(
  parameter integer WIDTH   = 10,
  parameter integer CYCLES  = 1024,  // 0 for no limit
`ifndef WITHOUT_GRACE
  parameter integer GRACE   = 64,    // the limit without enabled_i
`endif
  parameter integer PACKETS = 1,  // this and the next two as in sg_packet_closer
  parameter integer HEAD_W  = 1,
  parameter integer BAD_BIT = -1
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
`ifndef WITHOUT_GRACE
  input  wire             enabled_i,
`endif
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o,
  output wire             lost_o  // pulses once for each packet that is discarded or cut
);

  wire             expired, skipping, unused_inside;
  wire             kept_valid, kept_ready, closed_valid, closed_ready;
  wire [WIDTH-1:0] closed_data;
  wire             last = PACKETS == 0 || in_data_i[WIDTH-1];

  sg_timeout #(.CYCLES(CYCLES > 0 ? CYCLES : 1)) u_timer (
    .clk_i     (clk_i),
    .restart_i (rst_i || !out_valid_o || out_ready_i),
    .expired_o (expired)
  );

`ifndef WITHOUT_GRACE
  wire given_up;

  sg_timeout #(.CYCLES(GRACE)) u_grace (
    .clk_i     (clk_i),
    .restart_i (rst_i || !out_valid_o || out_ready_i || enabled_i),
    .expired_o (given_up)
  );

  wire dead = CYCLES > 0 && expired || given_up;
`else
  wire dead = expired;
`endif

  sg_packet_skipper u_skipper (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .cut_i       (1'b0),
    .discard_i   (dead),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_last_i   (last),
    .out_valid_o (kept_valid),
    .out_ready_i (kept_ready),
    .inside_o    (unused_inside),
    .skipping_o  (skipping)
  );

  sg_packet_closer #(
    .WIDTH(WIDTH), .PACKETS(PACKETS), .HEAD_W(HEAD_W), .BAD_BIT(BAD_BIT)
  ) u_closer (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .close_i     (dead),
    .in_valid_i  (kept_valid),
    .in_ready_o  (kept_ready),
    .in_data_i   (in_data_i),
    .out_valid_o (closed_valid),
    .out_ready_i (closed_ready),
    .out_data_o  (closed_data)
  );

  sg_slices #(.WIDTH(WIDTH)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (closed_valid),
    .in_ready_o  (closed_ready),
    .in_data_i   (closed_data),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  (out_data_o)
  );

  assign lost_o = in_valid_i && skipping && last;

endmodule

`default_nettype wire
