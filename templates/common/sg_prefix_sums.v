// sg_prefix_sums: counts, for each position, the set bits up to and including it.
//
// Combinational: log2(N) levels of N/2 adders, each level joining pairs of blocks.
// This is SIMPLE_PS of Zheng, Yang and Masetti, "Hardware scheduling in high-speed,
// high-capacity IP routers", 2002.
`default_nettype none

module sg_prefix_sums #(
  parameter integer N = 4  // positions, 1 or more
) (
  input  wire [N-1:0]             bits_i,
  output wire [N*$clog2(N+1)-1:0] sums_o
);

  localparam SUM_W = $clog2(N + 1);
  localparam [SUM_W-1:0] ONES = {SUM_W{1'b1}};

  reg [N*SUM_W-1:0] sums;
  integer           level, i;

  always @* begin
    sums = 0;
    for (i = 0; i < N; i = i + 1) sums[i*SUM_W] = bits_i[i];
    for (level = 0; level < $clog2(N); level = level + 1)
      for (i = 0; i < N; i = i + 1)
        if (i[level]) begin
          // Add the total of the block below. The mask clears bits that a sum at
          // this level cannot reach, so that synthesis keeps the adders narrow.
          sums[i*SUM_W +: SUM_W] = (sums[i*SUM_W +: SUM_W]
                                    + sums[((i >> level << level) - 1)*SUM_W +: SUM_W])
                                 & ~(ONES << $clog2(i % (2 << level) + 2));
        end
  end

  assign sums_o = sums;

endmodule

`default_nettype wire
