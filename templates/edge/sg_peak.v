// sg_peak: the highest that a level has been since clear_i.
`default_nettype none

module sg_peak #(
  parameter integer WIDTH = 8
) (
  input  wire             clk_i,
  input  wire             clear_i,
  input  wire [WIDTH-1:0] level_i,
  output reg  [WIDTH-1:0] peak_o
);

  always @(posedge clk_i) if (clear_i || level_i > peak_o) peak_o <= clear_i ? {WIDTH{1'b0}} : level_i;

endmodule

`default_nettype wire
