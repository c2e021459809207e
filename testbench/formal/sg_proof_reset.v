// sg_proof_reset: the reset of a proof.
//
// High in the first cycle, and again whenever the solver likes. The design under
// proof starts in an arbitrary state, so every proof also shows that one cycle of
// reset is enough.
`default_nettype none

module sg_proof_reset (
  input  wire clk_i,
  input  wire again_i,
  output wire rst_o
);

  reg started_q = 1'b0;

  always @(posedge clk_i) started_q <= 1'b1;

  assign rst_o = again_i || !started_q;

endmodule

`default_nettype wire
