// sg_upsizer: joins a whole number of narrow beats into each wide one, the first in the low bytes.
//
// A wide beat leaves one cycle after it is full or its packet has ended. Null bytes
// keep their places. It takes a beat in every cycle in which the output does not stall.
`default_nettype none

module sg_upsizer #(
  parameter integer IN_UNITS  = 1,
  parameter integer OUT_UNITS = 4,  // a multiple of IN_UNITS
  parameter integer UNIT_W    = 8,  // these three: see sg_lanes
  parameter integer MARKS     = 1,
  parameter integer SIDE_W    = 0,
  parameter integer TAG_W     = 2,  // these four: see sg_tag_join
  parameter integer FLAGS_W   = 1,
  parameter integer MODE      = 0,
  parameter integer MARK      = -1,
  parameter integer LANE_W    = UNIT_W + MARKS + SIDE_W,  // derived, as are the next two
  parameter integer IN_W      = 1 + TAG_W + LANE_W*IN_UNITS,
  parameter integer OUT_W     = 1 + TAG_W + LANE_W*OUT_UNITS
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [IN_W-1:0]  in_data_i,  // {last, tag, body}
  output reg              out_valid_o,
  input  wire             out_ready_i,
  output wire [OUT_W-1:0] out_data_o
);

  localparam IN_BODY  = IN_UNITS * LANE_W;
  localparam OUT_BODY = OUT_UNITS * LANE_W;

  wire [IN_BODY-1:0]  in_lanes;
  wire [OUT_BODY-1:0] out_lanes;
  wire [TAG_W-1:0]    in_tag  = in_data_i[IN_BODY +: TAG_W];
  wire                in_last = in_data_i[IN_W-1];

  sg_lanes #(.UNITS(IN_UNITS), .UNIT_W(UNIT_W), .MARKS(MARKS), .SIDE_W(SIDE_W)) u_in (
    .bits_i (in_data_i[IN_BODY-1:0]),
    .bits_o (in_lanes)
  );

  sg_lanes #(.UNITS(OUT_UNITS), .UNIT_W(UNIT_W), .MARKS(MARKS), .SIDE_W(SIDE_W), .BACK(1)) u_out (
    .bits_i (out_lanes),
    .bits_o (out_data_o[OUT_BODY-1:0])
  );

  localparam PARTS = OUT_UNITS / IN_UNITS;

  localparam [LANE_W-1:0] UNIT = ~({LANE_W{1'b1}} << UNIT_W);

  reg  [PARTS-1:0]    free_q;  // ones from the next part up
  wire [PARTS-1:0]    next = free_q & ~(free_q << 1);
  reg                 last_q;
  reg  [TAG_W-1:0]    tag_q;
  reg  [OUT_BODY-1:0] lanes_q;
  wire [TAG_W-1:0]    joined;

  wire arrives = in_valid_i && in_ready_o;
  wire ends    = in_last || next[PARTS-1];

  assign in_ready_o                   = out_ready_i || !out_valid_o;
  assign out_data_o[OUT_W-1:OUT_BODY] = {last_q, tag_q};
  assign out_lanes                    = lanes_q;

  sg_tag_join #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_tag (
    .earlier_i (tag_q),
    .later_i   (in_tag),
    .tag_o     (joined)
  );

  // Every free part takes the data, so a short beat shows nothing of an earlier packet.
  integer part;
  always @(posedge clk_i) begin
    if (rst_i)        free_q <= {PARTS{1'b1}};
    else if (arrives) free_q <= ends ? {PARTS{1'b1}} : free_q << 1;
    out_valid_o <= !rst_i && (arrives ? ends : !in_ready_o);
    if (arrives) {last_q, tag_q} <= {in_last, next[0] ? in_tag : joined};
    for (part = 0; part < PARTS; part = part + 1) begin
      if (arrives && free_q[part])
        lanes_q[part*IN_BODY +: IN_BODY] <= in_lanes & {IN_UNITS{UNIT | {LANE_W{next[part]}}}};
    end
  end

endmodule

`default_nettype wire
