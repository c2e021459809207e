// sg_upsizer: joins narrow beats into wide ones, the first in the low bytes.
//
// A wide beat leaves one cycle after it is full or its packet has ended. Null bytes
// keep their places. Its head is that of its first narrow beat, and its flags the
// OR of them all. It takes a beat in every cycle in which the output does not stall.
//
// A beat is {last, head, flags, marks, data}, with MARKS bits beside each byte: a
// vector of tkeep, and above it one for each other mark.
`default_nettype none

module sg_upsizer #(
  parameter integer IN_BYTES  = 1,
  parameter integer OUT_BYTES = 4,  // a multiple of IN_BYTES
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
  output reg              out_valid_o,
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

  localparam LANES = OUT_BYTES / IN_BYTES;

  reg  [LANES-1:0] free_q;  // ones from the next lane up
  wire [LANES-1:0] next = free_q & ~(free_q << 1);

  reg                       last_q;
  reg [TAG_W-1:0]           tag_q;
  reg [MARKS*OUT_BYTES-1:0] marks_q;
  reg [OUT_BYTES*8-1:0]     bytes_q;

  wire arrives = in_valid_i && in_ready_o;
  wire ends    = in_last || next[LANES-1];

  assign in_ready_o = out_ready_i || !out_valid_o;
  assign out_data_o = {last_q, tag_q, marks_q, bytes_q};

  always @(posedge clk_i) begin
    if (rst_i)        free_q <= {LANES{1'b1}};
    else if (arrives) free_q <= ends ? {LANES{1'b1}} : free_q << 1;

    out_valid_o <= !rst_i && (arrives ? ends : !in_ready_o);
    if (arrives) begin
      last_q <= in_last;
      tag_q  <= next[0] ? in_tag : tag_q | in_tag & FLAGS;
    end
  end

  // Every free lane takes the data, so a short beat shows nothing of an earlier packet.
  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : gen_lane
      integer m;
      always @(posedge clk_i) begin
        if (arrives && free_q[lane]) begin
          bytes_q[lane*IN_BYTES*8 +: IN_BYTES*8] <= in_bytes;
          for (m = 0; m < MARKS; m = m + 1) begin
            marks_q[m*OUT_BYTES + lane*IN_BYTES +: IN_BYTES] <=
                in_marks[m*IN_BYTES +: IN_BYTES] & {IN_BYTES{next[lane]}};
          end
        end
      end
    end
  endgenerate

endmodule

`default_nettype wire
