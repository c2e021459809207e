<#-- Takes Harness(inputBits, outputBits, clocks, inputs, outputs); a Slice is (pin, offset, width). -->
// harness: joins a synthesized design to harness_pins. It adds no logic.
`default_nettype none

module harness (
  input  wire clk,
  input  wire serial_in,
  output wire serial_out
);

  wire [${inputBits - 1}:0] inputs;
  wire [${outputBits - 1}:0] outputs;

  harness_pins u_pins (
    .clk_i     (clk),
    .serial_i  (serial_in),
    .serial_o  (serial_out),
    .inputs_o  (inputs),
    .outputs_i (outputs)
  );

  harness_design u_design (
<#list clocks as clock>
    .${clock}(clk),
</#list>
<#list inputs as slice>
    .${slice.pin}(inputs[${slice.offset} +: ${slice.width}]),
</#list>
<#list outputs as slice>
    .${slice.pin}(outputs[${slice.offset} +: ${slice.width}])<#sep>,</#sep>
</#list>
  );

endmodule

`default_nettype wire
