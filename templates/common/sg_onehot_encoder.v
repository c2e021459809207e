// sg_onehot_encoder: the number of the one bit that is set, or zero if none is.
// Combinational.
`default_nettype none

module sg_onehot_encoder #(
  parameter integer N       = 4,  // bits, 1 or more
  parameter integer INDEX_W = N > 1 ? $clog2(N) : 1  // derived
) (
  input  wire [N-1:0]       onehot_i,
  output wire [INDEX_W-1:0] index_o
);

  // The positions whose number has the given bit set.
  function [N-1:0] positions_with(input integer index_bit);
    integer position;
    begin
      for (position = 0; position < N; position = position + 1) begin
        positions_with[position] = (position >> index_bit) % 2 == 1;
      end
    end
  endfunction

  genvar b;
  generate
    for (b = 0; b < INDEX_W; b = b + 1) begin : gen_bit
      localparam [N-1:0] POSITIONS = positions_with(b);
      assign index_o[b] = |(onehot_i & POSITIONS);
    end
  endgenerate

endmodule

`default_nettype wire
