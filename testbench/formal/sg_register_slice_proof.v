// sg_register_slice_proof: the register slice is a queue of two beats.
`default_nettype none

module sg_register_slice_proof #(
  parameter WIDTH = 2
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
  wire [1:0]       unused_level;

  sg_register_slice #(.WIDTH(WIDTH)) u_dut (
    .clk_i       (clk_i),
    .rst_i       (rst),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready),
    .in_data_i   (in_data_i),
    .out_valid_o (out_valid),
    .out_ready_i (out_ready_i),
    .out_data_o  (out_data)
  );

  sg_queue_rules #(.WIDTH(WIDTH), .DEPTH(2), .LATENCY(1)) u_rules (
    .clk_i       (clk_i),
    .rst_i       (rst),
    .follow_i    (follow_i),
    .in_valid_i  (in_valid_i),
    .in_ready_i  (in_ready),
    .in_data_i   (in_data_i),
    .out_valid_i (out_valid),
    .out_ready_i (out_ready_i),
    .out_data_i  (out_data),
    .level_o     (unused_level)
  );

endmodule

`default_nettype wire
