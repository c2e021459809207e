// sg_downsizer: splits each wide beat into a whole number of narrow ones, the low bytes first.
//
// A piece that keeps no byte is skipped and costs no cycle, and tlast goes with the
// last piece that remains. An empty beat hands its tag on to the next, unless it ends
// the packet: then it leaves as one empty piece. One cycle of latency.
`default_nettype none

module sg_downsizer #(
  parameter integer IN_UNITS  = 4,  // a multiple of OUT_UNITS
  parameter integer OUT_UNITS = 1,
  parameter integer PACKED    = 0,  // 1: only a packet's last beat has null bytes, at its end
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
  output wire             out_valid_o,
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

  localparam PARTS = IN_UNITS / OUT_UNITS;

  localparam [PARTS-1:0]  FIRST = 1;
  localparam [LANE_W-1:0] KEEP  = 1 << UNIT_W;

  reg  [IN_BODY-1:0] lanes_q;
  reg  [PARTS-1:0]   left_q;     // the pieces still to go
  reg  [PARTS-1:0]   piece_q;    // the lowest of them
  reg                valid_q;
  reg                final_q;    // there is no other
  reg                begun_q;    // one has gone
  reg                last_q;
  reg  [TAG_W-1:0]   tag_q;
  reg                carried_q;  // the beat before was empty
  wire [PARTS-1:0]   filled, behind;
  wire [TAG_W-1:0]   joined;

  genvar part;
  generate
    for (part = 0; part < PARTS; part = part + 1) begin : gen_part
      assign filled[part] = PACKED != 0 ? part == 0 || in_lanes[part*OUT_BODY + UNIT_W]
                                        : |(in_lanes[part*OUT_BODY +: OUT_BODY] & {OUT_UNITS{KEEP}});
    end
  endgenerate

  wire             arrives = in_valid_i && in_ready_o;
  wire [PARTS-1:0] offered = in_valid_i ? filled | FIRST & {PARTS{in_last && ~|filled}} : {PARTS{1'b0}};
  wire [PARTS-1:0] left_d  = final_q ? offered : left_q & ~piece_q;

  sg_any_below #(.N(PARTS)) u_behind (.bits_i(left_d), .below_o(behind));

  assign out_valid_o         = valid_q;
  assign in_ready_o          = !valid_q || out_ready_i && final_q;
  assign out_data_o[OUT_W-1] = last_q && final_q;

  always @(posedge clk_i) begin
    if (rst_i) begin
      {valid_q, final_q, carried_q} <= 3'b010;
    end else if (out_ready_i || !valid_q) begin
      valid_q <= |left_d;
      final_q <= ~|(left_d & behind);
      if (arrives) carried_q <= ~|offered;
    end
    if (out_ready_i || !valid_q) {left_q, piece_q, begun_q} <= {left_d, left_d & ~behind, !final_q};
    if (arrives) {lanes_q, last_q, tag_q} <= {in_lanes, in_last, carried_q ? joined : in_tag};
  end

  sg_onehot_mux #(.N(PARTS), .WIDTH(OUT_BODY)) u_piece (.data_i(lanes_q), .select_i(piece_q), .data_o(out_lanes));

  sg_tag_join #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_carried (
    .earlier_i (tag_q),
    .later_i   (in_tag),
    .tag_o     (joined)
  );

  sg_tag_piece #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_tag (
    .tag_i   (tag_q),
    .first_i (!begun_q),
    .last_i  (final_q),
    .tag_o   (out_data_o[OUT_BODY +: TAG_W])
  );

endmodule

`default_nettype wire
