// sg_phase: counts cycles round and round, one-hot. The first after reset is phase 0.
`default_nettype none

module sg_phase #(
  parameter integer N = 2  // phases, 1 or more
) (
  input  wire         clk_i,
  input  wire         rst_i,  // synchronous, active high
  output reg  [N-1:0] phase_o
);

  localparam [N-1:0] FIRST = 1;

  always @(posedge clk_i) phase_o <= (rst_i || phase_o[N-1]) ? FIRST : phase_o << 1;

endmodule

`default_nettype wire
