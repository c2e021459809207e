// sg_scheduler_top: matches inputs to outputs, given a matrix of requests.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_scheduler_top #(
  parameter integer INPUTS       = 4,  // 1 or more
  parameter integer OUTPUTS      = 4,  // 1 or more
  parameter integer WEIGHT_WIDTH = 1,  // bits per weight
  parameter integer CLASSES      = 1   // leave as it is: the algorithm was chosen for it
) (
  input  wire                                           clk,
  input  wire                                           rst,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]              req,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_WIDTH-1:0] weight,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]              match    // same cycle; at most one bit an input and an output
);

  sg_scheduler #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_WIDTH)
  ) u_scheduler (
    .clk_i    (clk),
    .rst_i    (rst),
    .req_i    (req),
    .weight_i (weight),
    .match_o  (match)
  );

endmodule

`default_nettype wire
