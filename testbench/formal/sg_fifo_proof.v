// sg_fifo_proof: the FIFO loses, reorders and makes up nothing, and knows its level.
`default_nettype none

module sg_fifo_proof #(
  parameter WIDTH = 2,
  parameter DEPTH = 2
) (
  input  wire             clk_i,
  input  wire             rst_i,
  input  wire             follow_i,
  input  wire             in_valid_i,
  input  wire [WIDTH-1:0] in_data_i,
  input  wire             out_ready_i
);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  wire             in_ready, out_valid;
  wire [WIDTH-1:0] out_data;

  wire [$clog2(DEPTH+1)-1:0] level, beats_inside;

  wire [14:0] unused_data;

  // Widened, so that one bit goes through the memory and the others overhang it.
  sg_fifo #(.WIDTH(WIDTH + 15), .DEPTH(DEPTH)) u_dut (
    .clk_i       (clk_i),
    .rst_i       (rst),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready),
    .in_data_i   ({in_data_i, 15'd0}),
    .out_valid_o (out_valid),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_data, unused_data}),
    .level_o     (level)
  );

  sg_queue_rules #(.WIDTH(WIDTH), .DEPTH(DEPTH), .LATENCY(DEPTH <= 4 ? 1 : 2)) u_rules (
    .clk_i       (clk_i),
    .rst_i       (rst),
    .follow_i    (follow_i),
    .in_valid_i  (in_valid_i),
    .in_ready_i  (in_ready),
    .in_data_i   (in_data_i),
    .out_valid_i (out_valid),
    .out_ready_i (out_ready_i),
    .out_data_i  (out_data),
    .level_o     (beats_inside)
  );

  always @* if (!rst) level_is_right: assert (level == beats_inside);

endmodule

`default_nettype wire
