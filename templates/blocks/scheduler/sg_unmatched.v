// sg_unmatched: strikes the ports of a match from a matrix of requests. Combinational.
`default_nettype none

module sg_unmatched #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer CLASSES = 1
) (
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0] req_i,      // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0] match_i,
  output reg  [INPUTS-1:0]                 inputs_o,   // those in the match
  output wire [OUTPUTS-1:0]                outputs_o,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0] req_o       // the requests between the others
);

  sg_merge #(.N(CLASSES*INPUTS), .WIDTH(OUTPUTS)) u_outputs (.data_i(match_i), .data_o(outputs_o));

  integer c, i;
  always @* begin
    inputs_o = {INPUTS{1'b0}};
    for (c = 0; c < CLASSES; c = c + 1)
      for (i = 0; i < INPUTS; i = i + 1)
        inputs_o[i] = inputs_o[i] || |match_i[(c*INPUTS + i)*OUTPUTS +: OUTPUTS];
  end

  genvar row;
  generate
    for (row = 0; row < CLASSES*INPUTS; row = row + 1) begin : gen_row
      assign req_o[row*OUTPUTS +: OUTPUTS] =
          req_i[row*OUTPUTS +: OUTPUTS] & ~outputs_o & {OUTPUTS{!inputs_o[row % INPUTS]}};
    end
  endgenerate

endmodule

`default_nettype wire
