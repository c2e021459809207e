// sg_matching_rules: judges one cycle of a scheduler. Shared by its bench and its proof.
`default_nettype none

module sg_matching_rules #(
  parameter INPUTS  = 4,
  parameter OUTPUTS = 4,
  parameter CLASSES = 1
) (
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0] req_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0] match_i,
  output wire                              unrequested_o,   // a match that nobody asked for
  output reg                               input_twice_o,
  output reg                               output_twice_o,
  output reg                               not_maximal_o,   // a request between two idle ports
  output reg  [INPUTS-1:0]                 inputs_o         // those matched
);

  assign unrequested_o = |(match_i & ~req_i);

  reg [OUTPUTS-1:0] row, outputs;
  integer r;

  always @* begin
    input_twice_o  = 1'b0;
    output_twice_o = 1'b0;
    not_maximal_o  = 1'b0;
    inputs_o       = 0;
    outputs        = 0;
    for (r = 0; r < CLASSES*INPUTS; r = r + 1) begin
      row                  = match_i[r*OUTPUTS +: OUTPUTS];
      input_twice_o        = input_twice_o || |(row & (row - 1'b1)) || (|row && inputs_o[r % INPUTS]);
      output_twice_o       = output_twice_o || |(row & outputs);
      inputs_o[r % INPUTS] = inputs_o[r % INPUTS] || |row;
      outputs              = outputs | row;
    end
    for (r = 0; r < CLASSES*INPUTS; r = r + 1)
      not_maximal_o = not_maximal_o || (!inputs_o[r % INPUTS] && |(req_i[r*OUTPUTS +: OUTPUTS] & ~outputs));
  end

endmodule

`default_nettype wire
