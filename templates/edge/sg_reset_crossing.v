// sg_reset_crossing: tells a far clock domain of a reset, and the near one when the
// far one has acted on it.
//
// One cycle of rst_i is enough, even while the far clock is stopped: it is caught
// asynchronously, so no acknowledgement of an earlier reset can be mistaken for
// this one's. far_flush_o is then high for at least two far cycles. It rises no
// later than the far side can see anything that busy_o has cleared, and busy_o
// stays high until the near side can see all that far_flush_o has cleared.
`default_nettype none

module sg_reset_crossing (
  input  wire clk_i,
  input  wire rst_i,   // synchronous, active high
  output wire busy_o,  // rises one cycle after rst_i
  input  wire far_clk_i,
  output wire far_flush_o
);

  reg        alarm_q;  // free of glitches, which rst_i need not be
  wire [3:1] caught;
  wire       unused_caught = caught[2];

  always @(posedge clk_i) alarm_q <= rst_i;

  sg_reset_synchronizer #(.STAGES(4)) u_catch (
    .clk_i       (far_clk_i),
    .async_rst_i (alarm_q),
    .held_o      (caught)
  );

  sg_synchronizer u_flush (
    .clk_i  (far_clk_i),
    .set_i  (1'b0),
    .data_i (caught[1]),
    .data_o (far_flush_o)
  );

  sg_synchronizer u_busy (
    .clk_i  (clk_i),
    .set_i  (rst_i),
    .data_i (caught[3]),
    .data_o (busy_o)
  );

endmodule

`default_nettype wire
