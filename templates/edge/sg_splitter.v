// sg_splitter: cuts the units of successive beats into narrower beats, at any ratio.
//
// What is left of one beat goes out together with the start of the next. Null bytes keep their places,
// except at a packet's end, and a last beat is filled up with zeros. One cycle of latency.
`default_nettype none

module sg_splitter #(
  parameter integer IN_UNITS  = 5,
  parameter integer OUT_UNITS = 2,  // below IN_UNITS
  parameter integer PACKETS   = 1,  // 0: a beat has no last bit
  parameter integer UNIT_W    = 8,  // these three: see sg_lanes
  parameter integer MARKS     = 1,
  parameter integer SIDE_W    = 0,
  parameter integer TAG_W     = 2,  // these four: see sg_tag_join
  parameter integer FLAGS_W   = 1,
  parameter integer MODE      = 0,
  parameter integer MARK      = -1,
  parameter integer LANE_W    = UNIT_W + MARKS + SIDE_W,  // derived, as are the next two
  parameter integer IN_W      = PACKETS + TAG_W + LANE_W*IN_UNITS,
  parameter integer OUT_W     = PACKETS + TAG_W + LANE_W*OUT_UNITS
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
  wire                in_last = PACKETS != 0 && in_data_i[IN_W-1];

  sg_lanes #(.UNITS(IN_UNITS), .UNIT_W(UNIT_W), .MARKS(MARKS), .SIDE_W(SIDE_W)) u_in (
    .bits_i (in_data_i[IN_BODY-1:0]),
    .bits_o (in_lanes)
  );

  sg_lanes #(.UNITS(OUT_UNITS), .UNIT_W(UNIT_W), .MARKS(MARKS), .SIDE_W(SIDE_W), .BACK(1)) u_out (
    .bits_i (out_lanes),
    .bits_o (out_data_o[OUT_BODY-1:0])
  );

  localparam ROOM    = IN_UNITS + OUT_UNITS - 1;
  localparam COUNT_W = $clog2(ROOM + 2);

  localparam [COUNT_W-1:0] BEAT = OUT_UNITS[COUNT_W-1:0];

  reg  [ROOM*LANE_W-1:0] held_q;     // zero from count_q up
  reg  [COUNT_W-1:0]     count_q;
  reg                    ended_q;
  reg  [TAG_W-1:0]       tag_q, older_q;
  reg                    unshown_q;  // no piece of the newest beat has left
  reg                    carried_q;  // the next piece begins with the beat before
  reg  [ROOM*LANE_W-1:0] placed;
  wire [IN_BODY-1:0]     lanes;
  wire [COUNT_W-1:0]     count;
  wire [TAG_W-1:0]       shown, remainder, joined;

  wire               drained = count_q <= BEAT;
  wire               leaves  = out_valid_o && out_ready_i;
  wire               arrives = in_valid_i && in_ready_o;
  wire [COUNT_W-1:0] rest    = !leaves ? count_q : drained ? {COUNT_W{1'b0}} : count_q - BEAT;
  wire [TAG_W-1:0]   tag     = carried_q ? joined : shown;
  wire [TAG_W:0]     top     = {ended_q && drained, tag};
  wire               unused  = top[TAG_W];

  assign out_valid_o                  = count_q >= BEAT || ended_q;
  assign in_ready_o                   = ended_q ? leaves && drained : rest < BEAT;
  assign out_data_o[OUT_W-1:OUT_BODY] = top[OUT_W-OUT_BODY-1:0];
  assign out_lanes                    = held_q[OUT_BODY-1:0];

  sg_unit_count #(.UNITS(IN_UNITS), .LANE_W(LANE_W), .KEEP_AT(MARKS > 0 ? UNIT_W : -1), .COUNT_W(COUNT_W)) u_count (
    .lanes_i (in_lanes),
    .last_i  (in_last),
    .lanes_o (lanes),
    .count_o (count)
  );

  integer b;
  always @* begin
    placed              = 0;
    placed[IN_BODY-1:0] = arrives ? lanes : 0;
    for (b = 0; b < $clog2(OUT_UNITS); b = b + 1) if (rest[b]) placed = placed << (LANE_W << b);
  end

  sg_tag_piece #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_shown (
    .tag_i   (tag_q),
    .first_i (unshown_q),
    .last_i  (drained),
    .tag_o   (shown)
  );

  sg_tag_piece #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_remainder (
    .tag_i   (tag_q),
    .first_i (1'b0),
    .last_i  (1'b1),
    .tag_o   (remainder)
  );

  sg_tag_join #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_tag (
    .earlier_i (older_q),
    .later_i   (shown),
    .tag_o     (joined)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      {held_q, count_q, ended_q, unshown_q, carried_q} <= 0;
    end else if (arrives || leaves) begin
      held_q    <= (leaves ? held_q >> OUT_BODY : held_q) | placed;
      count_q   <= arrives ? rest + count : rest;
      ended_q   <= arrives ? in_last : ended_q && !drained;
      unshown_q <= arrives;
      carried_q <= arrives && rest != 0;
    end
    if (arrives) {tag_q, older_q} <= {in_tag, remainder};
  end

endmodule

`default_nettype wire
