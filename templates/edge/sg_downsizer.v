// sg_downsizer: splits wide beats into narrow ones, the low bytes first.
//
// A piece that keeps no byte is skipped and costs no cycle, and tlast goes with the
// last piece that remains. Each piece repeats its beat's flags. An empty beat hands
// its head and flags on to the next, unless it ends the packet: then it leaves as
// one empty piece. One cycle of latency.
//
// A beat is {last, head, flags, marks, data}, with MARKS bits beside each byte: a
// vector of tkeep, and above it one for each other mark.
`default_nettype none

module sg_downsizer #(
  parameter integer IN_BYTES  = 4,  // a multiple of OUT_BYTES
  parameter integer OUT_BYTES = 1,
  parameter integer HEAD_W    = 1,
  parameter integer FLAGS_W   = 1,  // 0 or more
  parameter integer MARKS     = 1,
  parameter integer IN_W      = 1 + HEAD_W + FLAGS_W + (MARKS + 8) * IN_BYTES,  // derived
  parameter integer OUT_W     = 1 + HEAD_W + FLAGS_W + (MARKS + 8) * OUT_BYTES  // derived
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [IN_W-1:0]  in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [OUT_W-1:0] out_data_o
);

  localparam TAG_W = HEAD_W + FLAGS_W;

  localparam [TAG_W-1:0] FLAGS = ~({TAG_W{1'b1}} << FLAGS_W);

  wire                      in_last;
  wire [TAG_W-1:0]          in_tag;
  wire [MARKS*IN_BYTES-1:0] in_marks;
  wire [IN_BYTES*8-1:0]     in_bytes;

  assign {in_last, in_tag, in_marks, in_bytes} = in_data_i;

  localparam LANES  = IN_BYTES / OUT_BYTES;
  localparam LANE_W = OUT_BYTES * (MARKS + 8);

  localparam [LANES-1:0] FIRST = 1;

  wire [LANES*LANE_W-1:0] lanes;
  wire [LANES-1:0]        filled;

  genvar lane, m;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : gen_lane
      assign filled[lane] = |in_marks[lane*OUT_BYTES +: OUT_BYTES];
      assign lanes[lane*LANE_W +: OUT_BYTES*8] = in_bytes[lane*OUT_BYTES*8 +: OUT_BYTES*8];
      for (m = 0; m < MARKS; m = m + 1) begin : gen_mark
        assign lanes[lane*LANE_W + (8 + m)*OUT_BYTES +: OUT_BYTES] =
            in_marks[m*IN_BYTES + lane*OUT_BYTES +: OUT_BYTES];
      end
    end
  endgenerate

  reg [LANES*LANE_W-1:0] lanes_q;
  reg [LANES-1:0]        left_q;     // the pieces still to go
  reg                    last_q;
  reg [TAG_W-1:0]        tag_q;
  reg                    carried_q;  // the beat before was empty

  wire [LANES-1:0] later   = left_q & (left_q - 1'b1);
  wire             arrives = in_valid_i && in_ready_o;

  assign out_valid_o = |left_q;
  assign in_ready_o  = !out_valid_o || (out_ready_i && !(|later));

  always @(posedge clk_i) begin
    if (rst_i) begin
      left_q    <= {LANES{1'b0}};
      carried_q <= 1'b0;
    end else if (arrives) begin
      left_q    <= in_last && !(|filled) ? FIRST : filled;
      carried_q <= !in_last && !(|filled);
    end else if (out_ready_i) begin
      left_q <= later;
    end

    if (arrives) begin
      lanes_q <= lanes;
      last_q  <= in_last;
      tag_q   <= carried_q ? tag_q | in_tag & FLAGS : in_tag;
    end
  end

  wire [LANE_W-1:0] piece;

  sg_onehot_mux #(.N(LANES), .WIDTH(LANE_W)) u_piece (
    .data_i   (lanes_q),
    .select_i (left_q & ~later),
    .data_o   (piece)
  );

  assign out_data_o = {last_q && !(|later), tag_q, piece};

endmodule

`default_nettype wire
