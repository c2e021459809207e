// sg_mask_decoder: stands in for sg_onehot_decoder where a destination is already a
// mask. Gives zero while valid_i is low.
`default_nettype none

module sg_mask_decoder #(
  parameter integer N       = 4,
  parameter integer INDEX_W = N
) (
  input  wire               valid_i,
  input  wire [INDEX_W-1:0] index_i,
  output wire [N-1:0]       onehot_o
);

  assign onehot_o = index_i & {N{valid_i}};

endmodule

`default_nettype wire
