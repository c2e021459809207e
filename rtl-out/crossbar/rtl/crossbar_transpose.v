// crossbar_transpose: turns a bit matrix stored row by row into the same matrix stored
// column by column. Only wires.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_transpose #(
  parameter ROWS    = 4,
  parameter COLUMNS = 4
) (
  input  wire [ROWS*COLUMNS-1:0] rows_i,    // bit row*COLUMNS + column
  output wire [ROWS*COLUMNS-1:0] columns_o  // bit column*ROWS + row
);

  // A generate block per bit would take tools minutes to elaborate at 256 x 256.
  genvar c;
  generate
    for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
      reg [ROWS-1:0] column;
      integer r;
      always @* begin
        for (r = 0; r < ROWS; r = r + 1) column[r] = rows_i[r*COLUMNS + c];
      end
      assign columns_o[c*ROWS +: ROWS] = column;
    end
  endgenerate

endmodule

`default_nettype wire
