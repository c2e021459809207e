// sg_code: the two ends of a buffer whose words have no check bits. Only wires.
`default_nettype none

module sg_code #(
  parameter integer WIDTH  = 8,
  parameter integer CODE_W = WIDTH
) (
  input  wire [WIDTH-1:0]  data_i,
  output wire [CODE_W-1:0] word_o,
  input  wire [CODE_W-1:0] word_i,
  output wire [WIDTH-1:0]  data_o,
  output wire              corrected_o,
  output wire              failed_o
);

  assign word_o                  = data_i;
  assign data_o                  = word_i;
  assign {corrected_o, failed_o} = 0;

endmodule

`default_nettype wire
