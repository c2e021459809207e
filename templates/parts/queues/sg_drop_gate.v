// sg_drop_gate: decides, on a packet's first beat, whether the whole packet is
// discarded.
//
// discard_o applies to the beat that is on offer, and follows fits_i in the same
// cycle on a first beat. Deciding up front lets a packet start to leave its
// queue before it has fully arrived.
`default_nettype none

module sg_drop_gate (
  input  wire clk_i,
  input  wire rst_i,      // synchronous, active high
  input  wire fits_i,     // the queue has room for the longest packet
  input  wire beat_i,     // a beat is queued or discarded in this cycle
  input  wire last_i,
  output wire discard_o,
  output wire dropped_o   // once per discarded packet
);

  reg inside_q;  // past a packet's first beat
  reg discard_q;

  always @(posedge clk_i) begin
    if (rst_i)       inside_q <= 1'b0;
    else if (beat_i) inside_q <= !last_i;
    discard_q <= discard_o;
  end

  assign discard_o = inside_q ? discard_q : !fits_i;
  assign dropped_o = beat_i && !inside_q && !fits_i;

endmodule

`default_nettype wire
