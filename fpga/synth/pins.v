// harness_pins: stands in for the surroundings of a design whose clock rate is
// measured. Every input of the design comes from a flip-flop and every output
// goes to one, through only two pins of the chip.
`default_nettype none

module harness_pins #(
  parameter integer INPUTS  = 1,  // bits into the design
  parameter integer OUTPUTS = 1   // bits out of it
) (
  input  wire               clk_i,
  input  wire               serial_i,
  output wire               serial_o,
  output reg  [INPUTS-1:0]  inputs_o,
  input  wire [OUTPUTS-1:0] outputs_i
);

  // Each link of the signature chain is one LUT: its neighbour and three outputs.
  localparam LINKS = (OUTPUTS + 2) / 3;

  reg  [OUTPUTS-1:0] outputs_q;
  reg  [LINKS-1:0]   signature_q;
  wire [3*LINKS+2:0] padded  = {{(3*LINKS+3-OUTPUTS){1'b0}}, outputs_q};
  wire [INPUTS:0]    shifted = {inputs_o, serial_i};
  wire [LINKS:0]     chain   = {signature_q, 1'b0};

  integer link;
  always @(posedge clk_i) begin
    inputs_o  <= shifted[INPUTS-1:0];
    outputs_q <= outputs_i;
    for (link = 0; link < LINKS; link = link + 1) begin
      signature_q[link] <= chain[link] ^ (^padded[3*link +: 3]);
    end
  end

  assign serial_o = chain[LINKS];

endmodule

`default_nettype wire
