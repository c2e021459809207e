// sg_ripe_first: the conservative policy of kDRR. Full and stale composite packets are requested first,
// and the others only between groups for which none of those could start. Combinational.
`default_nettype none

module sg_ripe_first #(
  parameter integer INPUTS  = 2,  // groups
  parameter integer EDGES   = 2,  // lines in a group
  parameter integer OUTPUTS = 2
) (
  input  wire [INPUTS*EDGES*OUTPUTS-1:0] req_i,          // bit (input*EDGES + edge)*OUTPUTS + output
  input  wire [INPUTS*EDGES*OUTPUTS-1:0] ripe_i,
  input  wire [INPUTS-1:0]               input_open_i,   // it has a free link
  input  wire [OUTPUTS-1:0]              output_open_i,
  output wire [INPUTS*EDGES*OUTPUTS-1:0] req_o
);

  localparam ROW_W = EDGES * OUTPUTS;

  wire [INPUTS*ROW_W-1:0] urgent;
  wire [OUTPUTS-1:0]      wanted;

  sg_merge #(.N(INPUTS*EDGES), .WIDTH(OUTPUTS)) u_wanted (.data_i(urgent), .data_o(wanted));

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [ROW_W-1:0] req   = req_i[i*ROW_W +: ROW_W];
      wire [ROW_W-1:0] first = req & ripe_i[i*ROW_W +: ROW_W] & {EDGES{output_open_i & {OUTPUTS{input_open_i[i]}}}};

      assign urgent[i*ROW_W +: ROW_W] = first;
      assign req_o[i*ROW_W +: ROW_W]  = |first ? first : req & ~{EDGES{wanted}};
    end
  endgenerate

endmodule

`default_nettype wire
