// sg_any_above: tells each position whether a higher one is set. Combinational.
`default_nettype none

module sg_any_above #(
  parameter integer N = 4  // positions, 1 or more
) (
  input  wire [N-1:0] bits_i,
  output wire [N-1:0] above_o  // bit i is |bits_i[N-1:i+1]
);

  sg_prefix_or #(.N(N), .DOWNWARD(1)) u_prefix (.bits_i(bits_i), .before_o(above_o));

endmodule

`default_nettype wire
