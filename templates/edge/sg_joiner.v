// sg_joiner: puts the units of successive beats behind each other, into beats that are at least as wide.
//
// A beat's units are rotated to where the beat before ended, and merged with those that are held. A
// packet's last beat always leaves from the held units, a cycle late. The next packet's first beat cannot
// overflow in that cycle, so a beat is taken in every cycle in which the output does not stall. The last
// beat is filled up with zeros.
`ifndef WITHOUT_PACKS
//
// It first removes the null bytes, and holds a full beat until more bytes or tlast arrive. So every beat
// but a packet's last is full, and that one is empty only if the whole packet is.
`endif
`default_nettype none

module sg_joiner #(
  parameter integer IN_UNITS  = 2,  // below OUT_UNITS, or with PACKS up to it
  parameter integer OUT_UNITS = 5,
  parameter integer PACKETS   = 1,  // 0: a beat has no last bit
`ifndef WITHOUT_PACKS
  parameter integer PACKS     = 1,
`endif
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
  output reg              out_valid_o,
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

  localparam COUNT_W = $clog2(OUT_UNITS + 1);
  localparam TURNS   = OUT_UNITS > 1 ? (COUNT_W + 2) / 3 : 0;  // stages, of three steps of the rotation each
  localparam PLAN_W  = 3 + COUNT_W + TAG_W;

  localparam [COUNT_W:0] FULL = OUT_UNITS[COUNT_W:0];

  wire               advance = out_ready_i || !out_valid_o;
  wire               valid, last;
  wire [TAG_W-1:0]   tag;
  wire [IN_BODY-1:0] lanes;  // zero from count up
  wire [COUNT_W-1:0] count;

  assign in_ready_o = advance;

`ifndef WITHOUT_PACKS
  localparam HOLDS = PACKS != 0;

  sg_compactor #(.UNITS(IN_UNITS), .LANE_W(LANE_W), .KEEP_AT(UNIT_W), .TAG_W(1 + TAG_W), .COUNT_W(COUNT_W)) u_compactor (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .advance_i (advance),
    .valid_i   (in_valid_i),
    .tag_i     ({in_last, in_tag}),
    .lanes_i   (in_lanes),
    .valid_o   (valid),
    .tag_o     ({last, tag}),
    .lanes_o   (lanes),
    .count_o   (count)
  );
`else
  localparam HOLDS = 0;

  sg_unit_count #(.UNITS(IN_UNITS), .LANE_W(LANE_W), .KEEP_AT(MARKS > 0 ? UNIT_W : -1), .COUNT_W(COUNT_W)) u_count (
    .lanes_i (in_lanes),
    .last_i  (in_last),
    .lanes_o (lanes),
    .count_o (count)
  );

  assign {valid, last, tag} = {in_valid_i, in_last, in_tag};
`endif

  reg  [COUNT_W-1:0] fill_q;  // the units that are held, once the beats under way have arrived
  wire [COUNT_W:0]   total  = {1'b0, fill_q} + {1'b0, count};
  wire [COUNT_W:0]   excess = total - FULL;
  wire               over   = total > FULL;
  wire               spills = over || total == FULL && !HOLDS && !last;
  wire               unused = excess[COUNT_W];

  always @(posedge clk_i) begin
    if (rst_i || advance && valid)
      fill_q <= rst_i || last ? {COUNT_W{1'b0}} : spills ? excess[COUNT_W-1:0] : total[COUNT_W-1:0];
  end

  genvar t, b, u;
  generate
    for (t = 0; t <= TURNS; t = t + 1) begin : gen_turn
      reg                valid_q;
      reg [PLAN_W-1:0]   plan_q;  // {last, spills, over, tag, fill}
      reg [OUT_BODY-1:0] lanes_q;

      if (t == 0) begin : gen_entry
        always @(posedge clk_i) begin
          valid_q <= !rst_i && (advance ? valid : valid_q);
          if (advance) {plan_q, lanes_q} <= {last, spills, over, tag, fill_q, {OUT_BODY-IN_BODY{1'b0}}, lanes};
        end
      end else begin : gen_rotation
        for (b = 0; b < 3; b = b + 1) begin : gen_step
          localparam BIT   = 3*(t - 1) + b;
          localparam SHIFT = BIT < COUNT_W ? (1 << BIT) % OUT_UNITS * LANE_W : 0;

          wire [OUT_BODY-1:0] given;
          wire [OUT_BODY-1:0] turned = gen_turn[t-1].plan_q[BIT] ? given << SHIFT | given >> OUT_BODY - SHIFT : given;

          if (b == 0) begin : gen_first
            assign given = gen_turn[t-1].lanes_q;
          end else begin : gen_later
            assign given = gen_step[b-1].turned;
          end
        end

        always @(posedge clk_i) begin
          valid_q <= !rst_i && (advance ? gen_turn[t-1].valid_q : valid_q);
          if (advance) {plan_q, lanes_q} <= {gen_turn[t-1].plan_q, gen_step[2].turned};
        end
      end
    end
  endgenerate

  wire                arrives = gen_turn[TURNS].valid_q;
  wire [OUT_BODY-1:0] turned  = gen_turn[TURNS].lanes_q;
  wire                ends, spilled, continues;
  wire [TAG_W-1:0]    new_tag, early, late, joined;
  wire [COUNT_W-1:0]  place;
  wire [OUT_BODY-1:0] below;   // the lanes that are held
  reg  [OUT_BODY-1:0] held_q, lanes_q;
  reg  [TAG_W-1:0]    held_tag_q, tag_q;
  reg                 open_q;  // the held tag belongs to this packet
  reg                 ended_q, last_q;

  assign {ends, spilled, continues, new_tag, place} = gen_turn[TURNS].plan_q;

  generate
    for (u = 0; u < OUT_UNITS; u = u + 1) begin : gen_unit
      localparam [COUNT_W-1:0] NUMBER = u;

      assign below[u*LANE_W +: LANE_W] = {LANE_W{place > NUMBER}};
    end
  endgenerate

  wire                was_full = below[OUT_BODY-1];
  wire [OUT_BODY-1:0] merged   = below & held_q | ~below & turned;
  wire [TAG_W-1:0]    together = open_q ? joined : early;

  sg_tag_piece #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_early (
    .tag_i   (new_tag),
    .first_i (1'b1),
    .last_i  (!continues),
    .tag_o   (early)
  );

  sg_tag_piece #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_late (
    .tag_i   (new_tag),
    .first_i (was_full),
    .last_i  (1'b1),
    .tag_o   (late)
  );

  sg_tag_join #(.TAG_W(TAG_W), .FLAGS_W(FLAGS_W), .MODE(MODE), .MARK(MARK)) u_tag (
    .earlier_i (held_tag_q),
    .later_i   (early),
    .tag_o     (joined)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      {out_valid_o, ended_q, open_q} <= 3'b000;
    end else if (advance) begin
      out_valid_o <= ended_q || arrives && spilled;
      ended_q     <= arrives && ends;
      if (arrives) open_q <= !ends && (continues || !spilled);
    end
    if (advance) begin
      last_q  <= ended_q;
      lanes_q <= ended_q ? held_q : merged;
      tag_q   <= ended_q || was_full ? held_tag_q : together;
      if (arrives) {held_q, held_tag_q} <= spilled ? {below & turned, late} : {merged, together};
    end
  end

  wire [TAG_W:0] top        = {last_q, tag_q};
  wire           unused_top = top[TAG_W];

  assign out_data_o[OUT_W-1:OUT_BODY] = top[OUT_W-OUT_BODY-1:0];
  assign out_lanes                    = lanes_q;

endmodule

`default_nettype wire
