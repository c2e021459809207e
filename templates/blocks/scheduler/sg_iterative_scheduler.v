// sg_iterative_scheduler: matches inputs to outputs in ITERATIONS rounds, all within
// one cycle. sg_round holds the algorithm.
`default_nettype none

module sg_iterative_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer ITERATIONS = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // same cycle; at most one bit an input and an output
);

  wire [CLASSES*INPUTS*OUTPUTS-1:0] unused_remaining;

  sg_rounds #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .ROUNDS   (ITERATIONS)
  ) u_rounds (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .req_i       (req_i),
    .weight_i    (weight_i),
    .first_i     (1'b1),
    .counts_i    ({ITERATIONS{1'b1}}),
    .match_o     (match_o),
    .remaining_o (unused_remaining)
  );

endmodule

`default_nettype wire
