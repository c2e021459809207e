// sg_prefix_or: tells each position whether one before it is set.
//
// A parallel prefix (Sklansky, "Conditional-sum addition logic", 1960): log2(N) levels
// of N/2 gates. Combinational. It is written on whole vectors, which simulators run
// much faster than a loop over bits; the ORs with constant zeros cost no logic.
`default_nettype none

module sg_prefix_or #(
  parameter integer N = 4,        // positions, 1 or more
  parameter integer DOWNWARD = 0  // 1: position N-1 is the first
) (
  input  wire [N-1:0] bits_i,
  output wire [N-1:0] before_o
);

  localparam LEVELS = $clog2(N > 1 ? N : 2);

  // For each level, the last position in the first half of every block.
  function [LEVELS*N-1:0] middles(input downward);
    integer level, i;
    for (level = 0; level < LEVELS; level = level + 1)
      for (i = 0; i < N; i = i + 1)
        middles[level*N + i] = (downward ? N - 1 - i : i) % (2 << level) == (1 << level) - 1;
  endfunction

  localparam [LEVELS*N-1:0] MIDDLES = middles(DOWNWARD != 0);

  // At each level, what the first half of a block has seen spreads over the second.
  reg [N-1:0] prefixes, seen;
  integer level, reach;
  always @* begin
    prefixes = (DOWNWARD != 0) ? bits_i >> 1 : bits_i << 1;
    for (level = 0; level < LEVELS; level = level + 1) begin
      seen = prefixes & MIDDLES[level*N +: N];
      seen = (DOWNWARD != 0) ? seen >> 1 : seen << 1;
      for (reach = 1; reach < 1 << level; reach = 2 * reach)
        seen = seen | ((DOWNWARD != 0) ? seen >> reach : seen << reach);
      prefixes = prefixes | seen;
    end
  end

  assign before_o = N > 1 ? prefixes : {N{1'b0}};

endmodule

`default_nettype wire
