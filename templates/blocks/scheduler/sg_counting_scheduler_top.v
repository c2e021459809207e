// sg_counting_scheduler_top: counts requests, and matches inputs to outputs some cycles later.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_counting_scheduler_top #(
  parameter integer INPUTS       = 4,  // 1 or more
  parameter integer OUTPUTS      = 4,  // 1 or more
  parameter integer COUNT_WIDTH  = 8,  // fewer than 2**COUNT_WIDTH requests may wait in one queue
  parameter integer WEIGHT_WIDTH = 1,  // bits per weight
  parameter integer CLASSES      = 1   // leave as it is: the algorithm was chosen for it
) (
  input  wire                                           clk,
  input  wire                                           rst,      // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]              arrived,  // one more request; bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_WIDTH-1:0] weight,   // one for each queue, where the algorithm reads them
  input  wire [INPUTS*OUTPUTS-1:0]                      barred,   // start no match of this input and output
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]              match     // registered; each bit uses up one request
);

  sg_counting_scheduler #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_WIDTH),
    .COUNT_W  (COUNT_WIDTH)
  ) u_scheduler (
    .clk_i     (clk),
    .rst_i     (rst),
    .arrived_i (arrived),
    .weight_i  (weight),
    .barred_i  (barred),
    .match_o   (match)
  );

endmodule

`default_nettype wire
