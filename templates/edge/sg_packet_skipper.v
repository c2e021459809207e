// sg_packet_skipper: discards beats of a stream, and passes them on again only from
// the start of a packet. It handles the handshake alone. No latency.
`default_nettype none

module sg_packet_skipper (
  input  wire clk_i,
  input  wire rst_i,      // synchronous, active high
  input  wire cut_i,      // from the next cycle, discard the rest of a packet that has begun
  input  wire discard_i,  // discard this cycle's beat, and the rest of its packet
  input  wire in_valid_i,
  output wire in_ready_o,
  input  wire in_last_i,
  output wire out_valid_o,
  input  wire out_ready_i,
  output reg  inside_o,   // a packet has begun
  output wire skipping_o  // a beat in this cycle is discarded
);

  reg  rest_q;
  wire inside_d = in_valid_i && in_ready_o ? !in_last_i : inside_o;

  always @(posedge clk_i) begin
    inside_o <= !rst_i && inside_d;
    rest_q   <= !rst_i && inside_d && (skipping_o || cut_i);
  end

  assign skipping_o  = rest_q || discard_i;
  assign in_ready_o  = skipping_o || out_ready_i;
  assign out_valid_o = in_valid_i && !skipping_o;

endmodule

`default_nettype wire
