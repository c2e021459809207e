// sg_clos_switch: one small crossbar of a Clos or Benes network. Combinational.
`default_nettype none

module sg_clos_switch #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1  // derived
) (
  input  wire [OUTPUTS*INDEX_W-1:0] setting_i,  // for each output, the input that it takes
  input  wire [INPUTS*WIDTH-1:0]    words_i,
  output wire [OUTPUTS*WIDTH-1:0]   words_o
);

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_mux #(.N(INPUTS), .WIDTH(WIDTH)) u_mux (
        .data_i  (words_i),
        .index_i (setting_i[o*INDEX_W +: INDEX_W]),
        .data_o  (words_o[o*WIDTH +: WIDTH])
      );
    end
  endgenerate

endmodule

`default_nettype wire
