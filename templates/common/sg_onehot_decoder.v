// sg_onehot_decoder: sets the one bit that index_i numbers. Combinational.
//
// Gives zero for an index of N or more, and while valid_i is low, even if
// index_i is X.
`default_nettype none

module sg_onehot_decoder #(
  parameter integer N       = 4,  // bits, 1 or more
  parameter integer INDEX_W = N > 1 ? $clog2(N) : 1
) (
  input  wire               valid_i,
  input  wire [INDEX_W-1:0] index_i,
  output wire [N-1:0]       onehot_o
);

  localparam [N-1:0] NONE  = 0;
  localparam [N-1:0] FIRST = 1;

  assign onehot_o = valid_i ? FIRST << index_i : NONE;

endmodule

`default_nettype wire
