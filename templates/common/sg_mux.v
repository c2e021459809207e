// sg_mux: picks one of N words by its number. Combinational. X in a word that is not
// picked does no harm. A number of N or more gives an arbitrary result.
//
// Each group of four words is written to fit two 4-input LUTs per bit, where an
// indexed select takes three: the first LUT gives word 0 or 1, or else passes on
// the low index bit, with which the second picks word 2 or 3.
`default_nettype none

module sg_mux #(
  parameter integer N       = 4,  // words, 1 or more
  parameter integer WIDTH   = 8,
  parameter integer INDEX_W = N > 1 ? $clog2(N) : 1  // derived
) (
  input  wire [N*WIDTH-1:0] data_i,
  input  wire [INDEX_W-1:0] index_i,
  output wire [WIDTH-1:0]   data_o
);

  localparam GROUPS  = (N + 3) / 4;
  localparam WHOLE_W = INDEX_W < 3 ? 3 : INDEX_W;

  wire [WHOLE_W-1:0] index = {{WHOLE_W-INDEX_W{1'b0}}, index_i};
  wire [WIDTH-1:0]   picked[0:GROUPS-1];

  genvar g;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : gen_group
      // A short last group repeats its words.
      localparam A = 4*g;
      localparam B = A + 1 < N ? A + 1 : A;
      localparam C = A + 2 < N ? A + 2 : A;
      localparam D = A + 3 < N ? A + 3 : C;

      wire [WIDTH-1:0] low = index[0] ? data_i[B*WIDTH +: WIDTH] : data_i[A*WIDTH +: WIDTH];

      if (C == A) begin : gen_short
        wire unused_index = index[1];
        assign picked[g] = low;
      end else begin : gen_full
        wire [WIDTH-1:0] first = index[1] ? {WIDTH{index[0]}} : low;
        wire [WIDTH-1:0] high  = first & data_i[D*WIDTH +: WIDTH] | ~first & data_i[C*WIDTH +: WIDTH];
        assign picked[g] = index[1] ? high : first;
      end
    end
  endgenerate

  assign data_o = picked[index[WHOLE_W-1:2]];

endmodule

`default_nettype wire
