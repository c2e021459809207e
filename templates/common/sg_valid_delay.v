// sg_valid_delay: flags, CYCLES cycles later; low for that long after a reset.
//
// Beside a pipeline without resets, it tells when what comes out went in after the reset.
`default_nettype none

module sg_valid_delay #(
  parameter integer WIDTH  = 1,
  parameter integer CYCLES = 1   // 0 or more
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire [WIDTH-1:0] valid_i,
  output wire [WIDTH-1:0] valid_o
);

  reg  [(CYCLES+1)*WIDTH-1:0] flags_q;
  wire [(CYCLES+2)*WIDTH-1:0] chain = {flags_q, valid_i};

  always @(posedge clk_i) flags_q <= rst_i ? {(CYCLES+1)*WIDTH{1'b0}} : chain[(CYCLES+1)*WIDTH-1:0];

  assign valid_o = chain[CYCLES*WIDTH +: WIDTH];

  wire unused = ^chain[(CYCLES+1)*WIDTH +: WIDTH];

endmodule

`default_nettype wire
