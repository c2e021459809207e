// crossbar_any_above: tells each position whether a higher one is set. Combinational.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_any_above #(
  parameter N = 4  // positions, 1 or more
) (
  input  wire [N-1:0] bits_i,
  output wire [N-1:0] above_o  // bit i is |bits_i[N-1:i+1]
);

  function [N-1:0] mirrored(input [N-1:0] bits);
    integer i;
    for (i = 0; i < N; i = i + 1) mirrored[i] = bits[N-1-i];
  endfunction

  wire [N-1:0] below;

  crossbar_any_below #(.N(N)) u_below (.bits_i(mirrored(bits_i)), .below_o(below));

  assign above_o = mirrored(below);

endmodule

`default_nettype wire
