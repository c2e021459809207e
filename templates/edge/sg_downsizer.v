// sg_downsizer: splits wide beats into narrow ones, the low bytes first.
//
// A piece that keeps no byte is skipped and costs no cycle, and tlast goes with the
// last piece that remains. Each piece repeats its beat's tuser. An empty beat hands
// its head and tuser on to the next, unless it ends the packet: then it leaves as
// one empty piece. One cycle of latency.
`default_nettype none

module sg_downsizer #(
  parameter IN_BYTES  = 4,  // a multiple of OUT_BYTES
  parameter OUT_BYTES = 1,
  parameter HEAD_W    = 1,
  parameter USER_W    = 1
) (
  input  wire                   clk_i,
  input  wire                   rst_i,      // synchronous, active high
  input  wire                   in_valid_i,
  output wire                   in_ready_o,
  input  wire                   in_last_i,
  input  wire [HEAD_W-1:0]      in_head_i,  // tdest and the like
  input  wire [USER_W-1:0]      in_user_i,
  input  wire [IN_BYTES-1:0]    in_strb_i,
  input  wire [IN_BYTES-1:0]    in_keep_i,
  input  wire [IN_BYTES*8-1:0]  in_data_i,
  output wire                   out_valid_o,
  input  wire                   out_ready_i,
  output wire                   out_last_o,
  output reg  [HEAD_W-1:0]      out_head_o,
  output reg  [USER_W-1:0]      out_user_o,
  output wire [OUT_BYTES-1:0]   out_strb_o,
  output wire [OUT_BYTES-1:0]   out_keep_o,
  output wire [OUT_BYTES*8-1:0] out_data_o
);

  localparam LANES  = IN_BYTES / OUT_BYTES;
  localparam LANE_W = OUT_BYTES * 10;

  localparam [LANES-1:0] FIRST = 1;

  wire [LANES*LANE_W-1:0] lanes;
  wire [LANES-1:0]        filled;

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : gen_lane
      assign filled[lane] = |in_keep_i[lane*OUT_BYTES +: OUT_BYTES];
      assign lanes[lane*LANE_W +: LANE_W] = {
        in_strb_i[lane*OUT_BYTES +: OUT_BYTES],
        in_keep_i[lane*OUT_BYTES +: OUT_BYTES],
        in_data_i[lane*OUT_BYTES*8 +: OUT_BYTES*8]
      };
    end
  endgenerate

  reg [LANES*LANE_W-1:0] lanes_q;
  reg [LANES-1:0]        left_q;     // the pieces still to go
  reg                    last_q;
  reg                    carried_q;  // the beat before was empty

  wire [LANES-1:0] later   = left_q & (left_q - 1'b1);
  wire             arrives = in_valid_i && in_ready_o;

  assign out_valid_o = |left_q;
  assign out_last_o  = last_q && !(|later);
  assign in_ready_o  = !out_valid_o || (out_ready_i && !(|later));

  always @(posedge clk_i) begin
    if (rst_i) begin
      left_q    <= {LANES{1'b0}};
      carried_q <= 1'b0;
    end else if (arrives) begin
      left_q    <= in_last_i && !(|filled) ? FIRST : filled;
      carried_q <= !in_last_i && !(|filled);
    end else if (out_ready_i) begin
      left_q <= later;
    end

    if (arrives) begin
      lanes_q    <= lanes;
      last_q     <= in_last_i;
      out_user_o <= carried_q ? in_user_i | out_user_o : in_user_i;
      if (!carried_q) out_head_o <= in_head_i;
    end
  end

  sg_onehot_mux #(.N(LANES), .WIDTH(LANE_W)) u_piece (
    .data_i   (lanes_q),
    .select_i (left_q & ~later),
    .data_o   ({out_strb_o, out_keep_o, out_data_o})
  );

endmodule

`default_nettype wire
