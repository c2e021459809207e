// sg_packet_arbiter: shares one output among N inputs, a whole packet at a time.
//
`ifndef WITHOUT_AHEAD
// gnt_o is a register, so the arbiter's answer reaches nobody in its own cycle. It names the output's
// owner. The next is chosen in a cycle with ready_i and the owner's last_i, and starts with no idle cycle.
`else
// A bit of gnt_o says that this input's beat moves in this cycle. The arbiter
// chooses at a packet's first beat; the winner then keeps the output up to its
// last beat, even while it has nothing to send. The next packet can start in the
// following cycle. While ready_i is low nothing is granted and no priority moves.
`endif
`default_nettype none

module sg_packet_arbiter #(
`ifndef WITHOUT_AHEAD
  parameter integer AHEAD   = 1,  // 0 also holds gnt_o low without ready_i
`endif
`ifndef WITHOUT_METERED
  parameter integer METERED = 1,  // the cost of a beat, which the arbiter is told as a weight
`endif
  parameter integer N = 4  // inputs, 1 or more
) (
  input  wire         clk_i,
  input  wire         rst_i,     // synchronous, active high
  input  wire [N-1:0] req_i,     // the input has a beat for this output
  input  wire [N-1:0] last_i,    // that beat ends its packet
  input  wire         ready_i,   // the output can take a beat
  output wire [N-1:0] gnt_o,     // one-hot or zero
  output wire         free_o     // no packet is under way
);

  reg  [N-1:0] owner_q;  // the input that is in mid-packet, if any
  wire [N-1:0] winner;

`ifndef WITHOUT_METERED
  sg_arbiter #(.N(N), .WEIGHT_W(1)) u_arbiter (
    .weight_i (gnt_o & req_i & {N{ready_i && METERED != 0}}),
`else
  sg_arbiter #(.N(N)) u_arbiter (
`endif
    .clk_i    (clk_i),
    .rst_i    (rst_i),
`ifndef WITHOUT_AHEAD
`ifndef WITHOUT_METERED
    .req_i    (req_i),
    .accept_i (ready_i && free_o),
`else
    // Hiding the requests in mid-packet is quicker than holding back accept_i, an enable.
    .req_i    (req_i & {N{free_o}}),
    .accept_i (ready_i),
`endif
`else
    .req_i    (req_i),
    .accept_i (ready_i && free_o),
`endif
    .gnt_o    (winner)
  );

`ifndef WITHOUT_AHEAD
  wire         moves   = ready_i && free_o;
  wire [N-1:0] owner_d = {N{moves}} & winner | {N{!moves}} & owner_q;

  assign gnt_o  = owner_q & {N{AHEAD != 0 || ready_i}};
  assign free_o = ~|(owner_q & ~last_i);
`else
  reg          free_q;
  wire [N-1:0] owner_d = gnt_o & ~last_i | ~gnt_o & owner_q;

  assign gnt_o  = {N{ready_i}} & (free_q ? winner : owner_q & req_i);
  assign free_o = free_q;
  always @(posedge clk_i) free_q  <= rst_i ? 1'b1 : ~|owner_d;
`endif
  always @(posedge clk_i) owner_q <= rst_i ? {N{1'b0}} : owner_d;

endmodule

`default_nettype wire
