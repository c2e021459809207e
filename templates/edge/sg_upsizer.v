// sg_upsizer: joins narrow beats into wide ones, the first in the low bytes.
//
// A wide beat leaves one cycle after it is full or its packet has ended. Null bytes
// keep their places. Its head is that of its first narrow beat, and its tuser the
// OR of them all. It takes a beat in every cycle in which the output does not stall.
`default_nettype none

module sg_upsizer #(
  parameter IN_BYTES  = 1,
  parameter OUT_BYTES = 4,  // a multiple of IN_BYTES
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
  output reg                    out_valid_o,
  input  wire                   out_ready_i,
  output reg                    out_last_o,
  output reg  [HEAD_W-1:0]      out_head_o,
  output reg  [USER_W-1:0]      out_user_o,
  output reg  [OUT_BYTES-1:0]   out_strb_o,
  output reg  [OUT_BYTES-1:0]   out_keep_o,
  output reg  [OUT_BYTES*8-1:0] out_data_o
);

  localparam LANES = OUT_BYTES / IN_BYTES;

  reg  [LANES-1:0] free_q;  // ones from the next lane up
  wire [LANES-1:0] next = free_q & ~(free_q << 1);

  wire arrives = in_valid_i && in_ready_o;
  wire ends    = in_last_i || next[LANES-1];

  assign in_ready_o = out_ready_i || !out_valid_o;

  always @(posedge clk_i) begin
    if (rst_i)        free_q <= {LANES{1'b1}};
    else if (arrives) free_q <= ends ? {LANES{1'b1}} : free_q << 1;

    out_valid_o <= !rst_i && (arrives ? ends : !in_ready_o);
    if (arrives) begin
      out_last_o <= in_last_i;
      out_user_o <= next[0] ? in_user_i : in_user_i | out_user_o;
      if (next[0]) out_head_o <= in_head_i;
    end
  end

  // Every free lane takes the data, so a short beat shows nothing of an earlier packet.
  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : gen_lane
      always @(posedge clk_i) begin
        if (arrives && free_q[lane]) begin
          out_data_o[lane*IN_BYTES*8 +: IN_BYTES*8] <= in_data_i;
          out_keep_o[lane*IN_BYTES +: IN_BYTES]     <= in_keep_i & {IN_BYTES{next[lane]}};
          out_strb_o[lane*IN_BYTES +: IN_BYTES]     <= in_strb_i & {IN_BYTES{next[lane]}};
        end
      end
    end
  endgenerate

endmodule

`default_nettype wire
