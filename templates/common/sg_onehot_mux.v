// sg_onehot_mux: picks the word whose select bit is set, or gives zero if none
// is. Combinational. X in a word that is not selected does no harm.
`default_nettype none

module sg_onehot_mux #(
  parameter integer N     = 4,  // words, 1 or more
  parameter integer WIDTH = 8
) (
  input  wire [N*WIDTH-1:0] data_i,
  input  wire [N-1:0]       select_i,  // several set bits give the OR of their words
  output reg  [WIDTH-1:0]   data_o
);

  integer n;
  always @* begin
    data_o = {WIDTH{1'b0}};
    for (n = 0; n < N; n = n + 1) begin
      data_o = data_o | (data_i[n*WIDTH +: WIDTH] & {WIDTH{select_i[n]}});
    end
  end

endmodule

`default_nettype wire
