// sg_lanes: gathers all that belongs to each unit of data, or with BACK spreads it out again. Only wires.
//
// A beat's body is {side, marks, data}. The data has UNITS units, which are bytes if there are marks.
// Each mark is a vector with a bit for each unit, tkeep lowest, and side has SIDE_W bits for each.
// A lane is {side, marks, unit}.
`default_nettype none

module sg_lanes #(
  parameter integer UNITS  = 4,
  parameter integer UNIT_W = 8,
  parameter integer MARKS  = 1,  // 0 or more
  parameter integer SIDE_W = 0,
  parameter integer BACK   = 0,
  parameter integer LANE_W = UNIT_W + MARKS + SIDE_W  // derived
) (
  input  wire [UNITS*LANE_W-1:0] bits_i,
  output wire [UNITS*LANE_W-1:0] bits_o
);

  genvar u, b;
  generate
    for (u = 0; u < UNITS; u = u + 1) begin : gen_unit
      if (BACK != 0) begin : gen_spread
        assign bits_o[u*UNIT_W +: UNIT_W] = bits_i[u*LANE_W +: UNIT_W];
      end else begin : gen_gather
        assign bits_o[u*LANE_W +: UNIT_W] = bits_i[u*UNIT_W +: UNIT_W];
      end

      for (b = UNIT_W; b < LANE_W; b = b + 1) begin : gen_bit
        localparam IN_LANE = u*LANE_W + b;
        localparam IN_BODY = b < UNIT_W + MARKS ? b*UNITS + u : (UNIT_W + MARKS)*(UNITS - 1) + u*SIDE_W + b;

        assign bits_o[BACK != 0 ? IN_BODY : IN_LANE] = bits_i[BACK != 0 ? IN_LANE : IN_BODY];
      end
    end
  endgenerate

endmodule

`default_nettype wire
