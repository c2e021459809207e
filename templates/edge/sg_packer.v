// sg_packer: removes null bytes, so that every beat but a packet's last is full and
// that one is filled from byte 0 up.
//
// A full beat waits until more bytes or tlast arrive, so an empty last beat never
// comes out, unless the whole packet is empty. A beat's flags are the OR of the beats
// that it draws on. A packet of several beats costs up to one extra cycle. Any byte
// can move to any place, so the logic grows with the square of BYTES.
//
// A beat is {last, head, flags, marks, data}, with MARKS bits beside each byte: a
// vector of tkeep, and above it one for each other mark.
`default_nettype none

module sg_packer #(
  parameter integer BYTES   = 4,
  parameter integer HEAD_W  = 1,
  parameter integer FLAGS_W = 1,  // 0 or more
  parameter integer MARKS   = 1,
  parameter integer WIDTH   = 1 + HEAD_W + FLAGS_W + (MARKS + 8) * BYTES  // derived
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o
);

  localparam TAG_W = HEAD_W + FLAGS_W;

  localparam [TAG_W-1:0] FLAGS = ~({TAG_W{1'b1}} << FLAGS_W);

  wire                   in_last;
  wire [TAG_W-1:0]       in_tag;
  wire [MARKS*BYTES-1:0] in_marks;
  wire [BYTES*8-1:0]     in_bytes;

  assign {in_last, in_tag, in_marks, in_bytes} = in_data_i;

  localparam COUNT_W = $clog2(2 * BYTES + 1);
  localparam LANE_W  = 8 + MARKS - 1;  // a byte, and its marks other than tkeep
  localparam HELD_W  = 2 * BYTES * LANE_W;

  localparam [COUNT_W-1:0] ONE  = 1;
  localparam [COUNT_W-1:0] BEAT = BYTES[COUNT_W-1:0];

  reg [HELD_W-1:0]  held_q;   // two beats of lanes, zero above count_q
  reg [COUNT_W-1:0] count_q;
  reg [TAG_W-1:0]   head_q, flags_q, second_flags_q;  // each in its own bits of a tag
  reg               ended_q;  // the packet's last beat has arrived

  wire spills  = count_q > BEAT;
  wire leaves  = out_valid_o && out_ready_i;
  wire arrives = in_valid_i && in_ready_o;

  assign out_valid_o = spills || ended_q;
  assign in_ready_o  = !out_valid_o || (out_ready_i && !(spills && ended_q));

  // What is left once this cycle's beat has gone.
  wire [COUNT_W-1:0] rest       = !leaves ? count_q : spills ? count_q - BEAT : {COUNT_W{1'b0}};
  wire [HELD_W-1:0]  rest_held  = leaves ? held_q >> BYTES * LANE_W : held_q;
  wire [TAG_W-1:0]   rest_flags = leaves ? second_flags_q : flags_q;

  // The kept lanes of a beat, moved together, with their number on top.
  function [COUNT_W+HELD_W-1:0] gather(input [BYTES-1:0] keep, input [BYTES*LANE_W-1:0] lanes);
    integer b;
    begin
      gather = 0;
      for (b = BYTES - 1; b >= 0; b = b - 1) begin
        if (keep[b]) begin
          gather[HELD_W +: COUNT_W] = gather[HELD_W +: COUNT_W] + ONE;
          gather[0 +: BYTES*LANE_W] = gather[0 +: BYTES*LANE_W] << LANE_W;
          gather[0 +: LANE_W]       = lanes[b*LANE_W +: LANE_W];
        end
      end
    end
  endfunction

  function [HELD_W-1:0] raise(input [HELD_W-1:0] lanes, input [COUNT_W-1:0] places);
    integer b;
    begin
      raise = lanes;
      for (b = 0; b < COUNT_W - 1; b = b + 1) if (places[b]) raise = raise << (LANE_W << b);
    end
  endfunction

  wire [BYTES*LANE_W-1:0] in_lanes;
  wire [COUNT_W-1:0]      gained;
  wire [HELD_W-1:0]       gathered;

  assign {gained, gathered} = gather(in_marks[BYTES-1:0] & {BYTES{arrives}}, in_lanes);

  wire [COUNT_W-1:0] count_d = rest + gained;
  wire [TAG_W-1:0]   flags   = in_tag & FLAGS & {TAG_W{arrives}};

  always @(posedge clk_i) begin
    if (rst_i) begin
      held_q         <= 0;
      count_q        <= {COUNT_W{1'b0}};
      ended_q        <= 1'b0;
      flags_q        <= {TAG_W{1'b0}};
      second_flags_q <= {TAG_W{1'b0}};
    end else if (arrives || leaves) begin
      held_q         <= rest_held | raise(gathered, rest);
      count_q        <= count_d;
      ended_q        <= arrives ? in_last : ended_q && spills;
      flags_q        <= rest != BEAT || count_d == BEAT ? rest_flags | flags : rest_flags;
      second_flags_q <= count_d > BEAT ? flags : {TAG_W{1'b0}};
    end
    if (arrives) head_q <= in_tag;
  end

  wire [MARKS*BYTES-1:0] out_marks;
  wire [BYTES*8-1:0]     out_bytes;

  genvar lane, m;
  generate
    for (lane = 0; lane < BYTES; lane = lane + 1) begin : gen_lane
      localparam [31:0] PLACE = lane;

      assign in_lanes[lane*LANE_W +: 8] = in_bytes[lane*8 +: 8];
      assign out_bytes[lane*8 +: 8]     = held_q[lane*LANE_W +: 8];
      assign out_marks[lane]            = count_q > PLACE[COUNT_W-1:0];

      for (m = 1; m < MARKS; m = m + 1) begin : gen_mark
        assign in_lanes[lane*LANE_W + 7 + m] = in_marks[m*BYTES + lane];
        assign out_marks[m*BYTES + lane]     = held_q[lane*LANE_W + 7 + m];
      end
    end
  endgenerate

  assign out_data_o = {ended_q && !spills, head_q & ~FLAGS | flags_q & FLAGS, out_marks, out_bytes};

endmodule

`default_nettype wire
