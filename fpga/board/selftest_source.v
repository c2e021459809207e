// selftest_source: sends numbered beats in packets to random outputs, with random
// pauses. When enable_i falls it finishes the packet that it has begun.
`default_nettype none

module selftest_source #(
  parameter [1:0] PORT = 0
) (
  input  wire        clk_i,
  input  wire        rst_i,  // synchronous, active high
  input  wire        enable_i,
  input  wire [3:0]  dice_i,
  output reg         valid_o,
  input  wire        ready_i,
  output wire        last_o,
  output reg  [1:0]  dest_o,
  output wire [31:0] data_o,
  output reg  [31:0] sent_o  // a byte for each output: the beats sent there
);

  reg inside_q;  // a packet has begun

  wire [7:0] number   = sent_o[dest_o*8 +: 8];
  wire       moves    = valid_o && ready_i;
  wire       inside_d = moves ? !last_o : inside_q;

  selftest_beat u_beat (
    .source_i (PORT),
    .dest_i   (dest_o),
    .number_i (number),
    .data_o   (data_o),
    .last_o   (last_o)
  );

  integer out;
  always @(posedge clk_i) begin
    if (rst_i) begin
      valid_o  <= 1'b0;
      dest_o   <= 2'd0;
      inside_q <= 1'b0;
      sent_o   <= 32'd0;
    end else if (!valid_o || ready_i) begin
      valid_o  <= (enable_i || inside_d) && |dice_i[3:2];
      inside_q <= inside_d;
      if (!inside_d) dest_o <= dice_i[1:0];
      for (out = 0; out < 4; out = out + 1) begin
        if (moves && dest_o == out[1:0]) sent_o[out*8 +: 8] <= number + 8'd1;
      end
    end
  end

endmodule

`default_nettype wire
