// sg_axis_wake: a reset that also holds for the first two cycles, since the library's modules need none.
`default_nettype none

module sg_axis_wake (
  input  wire clk_i,
  input  wire rst_i,
  output wire awake_o,
  output wire rst_o
);

  // Two cycles, since a simulated clock may rise at time 0, before anything has settled.
  reg [1:0] started_q;
  initial started_q = 2'b00;
  always @(posedge clk_i) started_q <= {started_q[0], 1'b1};

  assign awake_o = started_q[1];
  assign rst_o   = rst_i || !awake_o;

endmodule

`default_nettype wire
