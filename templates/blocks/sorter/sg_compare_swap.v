// sg_compare_swap: puts the word with the smaller key on its upper output.
`default_nettype none

module sg_compare_swap #(
  parameter integer KEY_W   = 4,  // the top bits of a word
  parameter integer WIDTH   = 8,  // KEY_W or more
  parameter integer A_DELAY = 0,  // registers before each input
  parameter integer B_DELAY = 0
) (
  input  wire             clk_i,
  input  wire [WIDTH-1:0] a_i,
  input  wire [WIDTH-1:0] b_i,
  output wire [WIDTH-1:0] upper_o,
  output wire [WIDTH-1:0] lower_o
);

  wire [WIDTH-1:0] a, b;

  sg_delay #(.WIDTH(WIDTH), .CYCLES(A_DELAY)) u_a (.clk_i(clk_i), .data_i(a_i), .data_o(a));
  sg_delay #(.WIDTH(WIDTH), .CYCLES(B_DELAY)) u_b (.clk_i(clk_i), .data_i(b_i), .data_o(b));

  wire crossed = b[WIDTH-1 -: KEY_W] < a[WIDTH-1 -: KEY_W];

  assign upper_o = crossed ? b : a;
  assign lower_o = crossed ? a : b;

endmodule

`default_nettype wire
