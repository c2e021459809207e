// sg_fold: hashes a word by XORing its pieces. The lowest piece follows from the others and the hash, so a
// table need not store it. Combinational.
`default_nettype none

module sg_fold #(
  parameter integer WIDTH    = 48,
  parameter integer FOLDED_W = 8
) (
  input  wire [WIDTH-1:0]    bits_i,
  output reg  [FOLDED_W-1:0] folded_o
);

  integer b;
  always @* begin
    folded_o = {FOLDED_W{1'b0}};
    for (b = 0; b < WIDTH; b = b + 1) folded_o[b % FOLDED_W] = folded_o[b % FOLDED_W] ^ bits_i[b];
  end

endmodule

`default_nettype wire
