// sg_packet_arbiter: shares one output among N inputs, a whole packet at a time.
//
// A bit of gnt_o says that this input's beat moves in this cycle. The arbiter
// chooses at a packet's first beat; the winner then keeps the output up to its
// last beat, even while it has nothing to send. The next packet can start in the
// following cycle. While ready_i is low nothing is granted and no priority moves.
`default_nettype none

module sg_packet_arbiter #(
  parameter integer N = 4  // inputs, 1 or more
) (
  input  wire         clk_i,
  input  wire         rst_i,     // synchronous, active high
  input  wire [N-1:0] req_i,     // the input has a beat for this output
  input  wire [N-1:0] last_i,    // that beat ends its packet
  input  wire         ready_i,   // the output can take a beat
  output wire [N-1:0] gnt_o,     // one-hot or zero
  output wire         free_o     // registered: no packet is under way
);

  reg  [N-1:0] owner_q;  // the input that is in mid-packet, if any
  reg          free_q;   // there is none
  wire [N-1:0] winner;

  sg_arbiter #(.N(N)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .accept_i (ready_i && free_q),
    .gnt_o    (winner)
  );

  assign       gnt_o   = {N{ready_i}} & (free_q ? winner : owner_q & req_i);
  wire [N-1:0] owner_d = gnt_o & ~last_i | ~gnt_o & owner_q;
  assign       free_o  = free_q;

  always @(posedge clk_i) begin
    owner_q <= rst_i ? {N{1'b0}} : owner_d;
    free_q  <= rst_i ? 1'b1 : ~|owner_d;
  end

endmodule

`default_nettype wire
