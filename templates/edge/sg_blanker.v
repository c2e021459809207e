// sg_blanker: clears the bytes that tkeep does not keep, for a sink that has no tkeep. Combinational.
`default_nettype none

module sg_blanker #(
  parameter integer WIDTH = 10,  // tdata is lowest, and tkeep above it
  parameter integer BYTES = 1
) (
  input  wire             clk_i,
  input  wire             rst_i,
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o
);

  wire unused = clk_i ^ rst_i;

  assign {out_valid_o, in_ready_o}    = {in_valid_i, out_ready_i};
  assign out_data_o[WIDTH-1:8*BYTES] = in_data_i[WIDTH-1:8*BYTES];

  genvar b;
  generate
    for (b = 0; b < BYTES; b = b + 1) begin : gen_byte
      assign out_data_o[8*b +: 8] = in_data_i[8*b +: 8] & {8{in_data_i[8*BYTES + b]}};
    end
  endgenerate

endmodule

`default_nettype wire
