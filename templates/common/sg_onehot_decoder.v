// sg_onehot_decoder: sets the one bit that index_i numbers. Combinational.
//
// Gives zero for an index of N or more, and while valid_i is low, even if
// index_i is X.
`default_nettype none

module sg_onehot_decoder #(
  parameter integer N       = 4,  // bits, 1 or more
`ifndef WITHOUT_MASK
  parameter integer MASK    = 0,  // 1: index_i is a mask of N bits already
`endif
  parameter integer INDEX_W = N > 1 ? $clog2(N) : 1
) (
  input  wire               valid_i,
  input  wire [INDEX_W-1:0] index_i,
  output wire [N-1:0]       onehot_o
);

  localparam [N-1:0] NONE  = 0;
  localparam [N-1:0] FIRST = 1;

`ifndef WITHOUT_MASK
  wire [N+INDEX_W-1:0] mask   = {NONE, index_i};
  wire                 unused = ^mask;

  assign onehot_o = !valid_i ? NONE : MASK != 0 ? mask[N-1:0] : FIRST << index_i;
`else
  assign onehot_o = valid_i ? FIRST << index_i : NONE;
`endif

endmodule

`default_nettype wire
