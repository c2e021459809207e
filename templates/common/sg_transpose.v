// sg_transpose: turns a matrix stored row by row into the same matrix stored
// column by column. Only wires.
`default_nettype none

module sg_transpose #(
  parameter integer ROWS    = 4,
  parameter integer COLUMNS = 4,
  parameter integer WIDTH   = 1   // bits per element
) (
  input  wire [ROWS*COLUMNS*WIDTH-1:0] rows_i,    // element row*COLUMNS + column
  output wire [ROWS*COLUMNS*WIDTH-1:0] columns_o  // element column*ROWS + row
);

  genvar c;
  generate
    if (ROWS == 1 || COLUMNS == 1) begin : gen_vector
      assign columns_o = rows_i;
    end else begin : gen_matrix
      // A generate block per element would take tools minutes to elaborate at 256 x 256.
      for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
        reg [ROWS*WIDTH-1:0] column;
        integer r;
        always @* begin
          for (r = 0; r < ROWS; r = r + 1) begin
            column[r*WIDTH +: WIDTH] = rows_i[(r*COLUMNS + c)*WIDTH +: WIDTH];
          end
        end
        assign columns_o[c*ROWS*WIDTH +: ROWS*WIDTH] = column;
      end
    end
  endgenerate

endmodule

`default_nettype wire
