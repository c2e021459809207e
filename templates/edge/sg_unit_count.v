// sg_unit_count: how many lanes of a beat count: all, or on a packet's last beat those up to the last
// that tkeep keeps. It clears the others. Combinational.
`default_nettype none

module sg_unit_count #(
  parameter integer UNITS   = 4,
  parameter integer LANE_W  = 9,
  parameter integer KEEP_AT = 8,  // in a lane; negative for none
  parameter integer COUNT_W = 3
) (
  input  wire [UNITS*LANE_W-1:0] lanes_i,
  input  wire                    last_i,
  output wire [UNITS*LANE_W-1:0] lanes_o,
  output wire [COUNT_W-1:0]      count_o
);

  wire [UNITS-1:0] kept, above;
  wire [UNITS-1:0] counted = kept | above;

  genvar u;
  generate
    for (u = 0; u < UNITS; u = u + 1) begin : gen_unit
      assign kept[u] = KEEP_AT < 0 || !last_i || lanes_i[u*LANE_W + (KEEP_AT < 0 ? 0 : KEEP_AT)];

      assign lanes_o[u*LANE_W +: LANE_W] = lanes_i[u*LANE_W +: LANE_W] & {LANE_W{counted[u]}};
    end
  endgenerate

  sg_any_above #(.N(UNITS)) u_above (.bits_i(kept), .above_o(above));
  sg_onehot_encoder #(.N(UNITS + 1), .INDEX_W(COUNT_W)) u_count (.onehot_i({kept & ~above, 1'b0}), .index_o(count_o));

endmodule

`default_nettype wire
