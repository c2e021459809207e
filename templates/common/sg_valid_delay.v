// sg_valid_delay: a flag, CYCLES cycles later; low for that long after a reset.
//
// Beside a pipeline without resets, it tells when what comes out went in after the reset.
`default_nettype none

module sg_valid_delay #(
  parameter integer CYCLES = 1  // 0 or more
) (
  input  wire clk_i,
  input  wire rst_i,  // synchronous, active high
  input  wire valid_i,
  output wire valid_o
);

  reg  [CYCLES:0]   flags_q;
  wire [CYCLES+1:0] chain = {flags_q, valid_i};

  always @(posedge clk_i) flags_q <= rst_i ? {CYCLES+1{1'b0}} : chain[CYCLES:0];

  assign valid_o = chain[CYCLES];

  wire unused = chain[CYCLES+1];

endmodule

`default_nettype wire
