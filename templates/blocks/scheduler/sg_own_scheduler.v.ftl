<#-- Takes UserVerilog.Own. -->
// sg_own_scheduler: the user's scheduler, with its parameters and the rules of its slot.
`default_nettype none

module sg_own_scheduler #(
  parameter integer INPUTS   = 4,
  parameter integer OUTPUTS  = 4,
  parameter integer CLASSES  = 1,
  parameter integer WEIGHT_W = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o
);

  sg_user_module #(
<#list parameters as name, value>
    .${name} (${value}),
</#list>
    .INPUTS (INPUTS), .OUTPUTS (OUTPUTS), .CLASSES (CLASSES), .WEIGHT_W (WEIGHT_W)
  ) u_own (.clk_i(clk_i), .rst_i(rst_i), .req_i(req_i), .weight_i(weight_i), .match_o(match_o));

  reg [OUTPUTS-1:0] row, outputs;
  reg [INPUTS-1:0]  inputs;
  reg               input_twice, output_twice;
  integer           r;

  always @* begin
    {inputs, outputs, input_twice, output_twice} = 0;
    for (r = 0; r < CLASSES*INPUTS; r = r + 1) begin
      row                = match_o[r*OUTPUTS +: OUTPUTS];
      input_twice        = input_twice || |(row & row - 1'b1) || |row && inputs[r % INPUTS];
      output_twice       = output_twice || |(row & outputs);
      inputs[r % INPUTS] = inputs[r % INPUTS] || |row;
      outputs            = outputs | row;
    end
  end

  sg_slot_alarm #(.RULE("the scheduler matched a pair with no request"))
      u_asked (.clk_i(clk_i), .rst_i(rst_i), .broken_i(|(match_o & ~req_i)));
  sg_slot_alarm #(.RULE("the scheduler matched an input twice"))
      u_inputs (.clk_i(clk_i), .rst_i(rst_i), .broken_i(input_twice));
  sg_slot_alarm #(.RULE("the scheduler matched an output twice"))
      u_outputs (.clk_i(clk_i), .rst_i(rst_i), .broken_i(output_twice));

endmodule

`default_nettype wire
