// sg_k_matching_rules: judges one cycle of a k-scheduler. Shared by its bench and its proof.
`default_nettype none

module sg_k_matching_rules #(
  parameter INPUTS  = 4,
  parameter OUTPUTS = 4,
  parameter EDGES   = 1,
  parameter FREE_W  = 2
) (
  input  wire [INPUTS*EDGES*OUTPUTS-1:0] req_i,
  input  wire [INPUTS*FREE_W-1:0]        input_free_i,
  input  wire [OUTPUTS*FREE_W-1:0]       output_free_i,
  input  wire [INPUTS*EDGES*OUTPUTS-1:0] match_i,
  output wire                            unrequested_o,  // a match that nobody asked for
  output reg                             too_many_o,     // a port has more matches than links
  output reg                             not_maximal_o   // a request between two ports with links left
);

  assign unrequested_o = |(match_i & ~req_i);

  reg [INPUTS*FREE_W-1:0]  input_left;
  reg [OUTPUTS*FREE_W-1:0] output_left;
  integer row, o;

  always @* begin
    input_left    = input_free_i;
    output_left   = output_free_i;
    too_many_o    = 1'b0;
    not_maximal_o = 1'b0;
    for (row = 0; row < INPUTS*EDGES; row = row + 1)
      for (o = 0; o < OUTPUTS; o = o + 1)
        if (match_i[row*OUTPUTS + o]) begin
          if (input_left[row/EDGES*FREE_W +: FREE_W] == 0 || output_left[o*FREE_W +: FREE_W] == 0) too_many_o = 1'b1;
          input_left[row/EDGES*FREE_W +: FREE_W] = input_left[row/EDGES*FREE_W +: FREE_W] - 1'b1;
          output_left[o*FREE_W +: FREE_W]        = output_left[o*FREE_W +: FREE_W] - 1'b1;
        end
    for (row = 0; row < INPUTS*EDGES; row = row + 1)
      for (o = 0; o < OUTPUTS; o = o + 1)
        if (req_i[row*OUTPUTS + o] && !match_i[row*OUTPUTS + o]
            && input_left[row/EDGES*FREE_W +: FREE_W] != 0 && output_left[o*FREE_W +: FREE_W] != 0)
          not_maximal_o = 1'b1;
  end

endmodule

`default_nettype wire
