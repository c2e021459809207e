// sg_counting_scheduler_top: counts requests, and matches inputs to outputs some cycles later.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_counting_scheduler_top #(
  parameter integer INPUTS       = 4,  // input ports
  parameter integer OUTPUTS      = 4,  // output ports
  parameter integer COUNT_WIDTH  = 8,  // fewer than 2**COUNT_WIDTH requests may wait in one queue
  parameter integer WEIGHT_WIDTH = 1,  // bits per weight
  parameter integer CLASSES      = 1   // the higher wins
) (
  input  wire                                           clk,
  input  wire                                           rst,      // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]              arrived,  // one more request; bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_WIDTH-1:0] weight,   // one for each queue, where the algorithm reads them
  input  wire [INPUTS*OUTPUTS-1:0]                      barred,   // start no match of this input and output
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]              match     // registered; each bit uses up one request
);

  localparam integer KNOWS_CLASSES = 0;

  generate
    if (INPUTS < 1 || INPUTS > 256) begin : gen_bad_inputs INPUTS_must_be_from_1_to_256 u_error (); end
    if (OUTPUTS < 1 || OUTPUTS > 256) begin : gen_bad_outputs OUTPUTS_must_be_from_1_to_256 u_error (); end
    if (COUNT_WIDTH < 1 || COUNT_WIDTH > 32) begin : gen_bad_count_width COUNT_WIDTH_must_be_from_1_to_32 u_error (); end
    if (WEIGHT_WIDTH < 1 || WEIGHT_WIDTH > 16) begin : gen_bad_weight_width WEIGHT_WIDTH_must_be_from_1_to_16 u_error (); end
    if (CLASSES < 1 || CLASSES > 8) begin : gen_bad_classes CLASSES_must_be_from_1_to_8 u_error (); end
    if (CLASSES > 1 && KNOWS_CLASSES == 0) begin : gen_classless CLASSES_must_be_1_unless_the_algorithm_has_classes u_error (); end
  endgenerate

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
