// sg_dither: says "step" in every cycle, or in 15 of 16 at random.
//
// A priority that rotates with a fixed period can fall into step with packets of a
// fixed length, and then passes over the same input for ever. A rare pause ends that.
`default_nettype none

module sg_dither #(
  parameter integer ENABLED = 1
) (
  input  wire clk_i,
  input  wire rst_i,  // synchronous, active high
  output wire step_o
);

  wire [3:0] draw;

  sg_random_bits #(.WIDTH(4)) u_random (.clk_i(clk_i), .rst_i(rst_i), .next_i(1'b1), .bits_o(draw));

  assign step_o = ENABLED == 0 || draw != 4'd0;

endmodule

`default_nettype wire
