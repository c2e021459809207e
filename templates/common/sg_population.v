// sg_population: counts the set bits. Combinational.
//
// Each six bits are counted by a table, which is one level of large LUTs.
`default_nettype none

module sg_population #(
  parameter integer N       = 4,
  parameter integer COUNT_W = $clog2(N + 1)  // derived
) (
  input  wire [N-1:0]       bits_i,
  output wire [COUNT_W-1:0] count_o
);

  localparam GROUPS = (N + 5) / 6;

  // The patterns of six bits whose count has the given bit set.
  function [63:0] patterns_with(input integer count_bit);
    integer pattern, n, count;
    for (pattern = 0; pattern < 64; pattern = pattern + 1) begin
      count = 0;
      for (n = 0; n < 6; n = n + 1) count = count + (pattern >> n) % 2;
      patterns_with[pattern] = (count >> count_bit) % 2 == 1;
    end
  endfunction

  localparam [63:0] ONES = patterns_with(0), TWOS = patterns_with(1), FOURS = patterns_with(2);

  wire [6*GROUPS-1:0] bits = {{6*GROUPS-N{1'b0}}, bits_i};

  reg [COUNT_W+2:0] sum;
  integer g;
  always @* begin
    sum = 0;
    for (g = 0; g < GROUPS; g = g + 1)
      sum = sum + {{COUNT_W{1'b0}}, FOURS[bits[6*g +: 6]], TWOS[bits[6*g +: 6]], ONES[bits[6*g +: 6]]};
  end

  assign count_o = sum[COUNT_W-1:0];

  wire unused = ^sum;

endmodule

`default_nettype wire
