// sg_patience: makes an input that has waited too long ask for one output only.
//
// An input whose packets hold it for many cycles may never be free at the same
// time as one of the outputs it wants. Staying idle for that output ends the race.
//
// One timer serves all outputs. It starts on the set of outputs that are wanted
// at that moment, and starts again when all of those have been served. After
// PATIENCE cycles the input insists on those that remain, one at a time. So it
// insists on an output after waiting between PATIENCE cycles and about twice that.
`default_nettype none

module sg_patience #(
  parameter OUTPUTS  = 4,
  parameter PATIENCE = 1024  // cycles, 1 or more
) (
  input  wire               clk_i,
  input  wire               rst_i,     // synchronous, active high
  input  wire [OUTPUTS-1:0] wanted_i,  // outputs worth waiting for
  input  wire [OUTPUTS-1:0] served_i,
  output reg                insist_o,
  output reg  [OUTPUTS-1:0] barred_o   // while insisting, every output but one
);

  reg  [OUTPUTS-1:0] served_q;
  reg  [OUTPUTS-1:0] oldest_q;
  wire [OUTPUTS-1:0] remaining = oldest_q & wanted_i & ~served_q;
  wire [OUTPUTS-1:0] behind_another;
  wire               restart = ~|oldest_q;
  wire               expired;

  sg_timeout #(.CYCLES(PATIENCE)) u_timer (
    .clk_i     (clk_i),
    .restart_i (rst_i || restart),
    .expired_o (expired)
  );

  sg_any_below #(.N(OUTPUTS)) u_first (.bits_i(remaining), .below_o(behind_another));

  wire insist = expired && |remaining && !rst_i;

  always @(posedge clk_i) begin
    served_q <= served_i;
    oldest_q <= rst_i ? {OUTPUTS{1'b0}} : restart ? wanted_i : remaining;
    insist_o <= insist;
    barred_o <= {OUTPUTS{insist}} & (~remaining | behind_another);
  end

endmodule

`default_nettype wire
