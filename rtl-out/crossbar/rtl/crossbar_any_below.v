// crossbar_any_below: tells each position whether a lower one is set.
//
// A parallel prefix OR (Sklansky, "Conditional-sum addition logic", 1960):
// log2(N) levels of N/2 gates. Combinational.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_any_below #(
  parameter N = 4  // positions, 1 or more
) (
  input  wire [N-1:0] bits_i,
  output reg  [N-1:0] below_o  // bit i is |bits_i[i-1:0]
);

  integer half, i;

  // In each block of 2*half positions, the top of the lower half joins the upper half.
  always @* begin
    below_o = bits_i << 1;
    for (half = 1; half < N; half = 2 * half)
      for (i = 0; i < N; i = i + 1)
        if ((i & half) != 0) below_o[i] = below_o[i] | below_o[i - i % half - 1];
  end

endmodule

`default_nettype wire
