// sg_any_below: tells each position whether a lower one is set. Combinational.
`default_nettype none

module sg_any_below #(
  parameter integer N = 4  // positions, 1 or more
) (
  input  wire [N-1:0] bits_i,
  output wire [N-1:0] below_o  // bit i is |bits_i[i-1:0]
);

  sg_prefix_or #(.N(N), .DOWNWARD(0)) u_prefix (.bits_i(bits_i), .before_o(below_o));

endmodule

`default_nettype wire
