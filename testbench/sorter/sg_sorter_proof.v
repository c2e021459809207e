// sg_sorter_proof: the network sorts every set of one-bit keys.
//
// By the zero-one principle, a network of comparators that does so sorts any keys. That
// its elements are comparators at the real width is sg_compare_swap_proof.
`default_nettype none

module sg_sorter_proof #(
  parameter LANES   = 4,
  parameter LATENCY = 3
) (
  input  wire             clk_i,
  input  wire             rst_i,
  input  wire [LANES-1:0] keys_i
);

  wire             rst, filled;
  wire [LANES-1:0] sorted, sent;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_sorter #(.KEY_W(1), .WIDTH(1)) u_dut (.clk_i(clk_i), .words_i(keys_i), .words_o(sorted));

  sg_delay #(.WIDTH(LANES), .CYCLES(LATENCY)) u_sent (.clk_i(clk_i), .data_i(keys_i), .data_o(sent));
  sg_valid_delay #(.CYCLES(LATENCY)) u_filled (.clk_i(clk_i), .rst_i(rst), .valid_i(1'b1), .valid_o(filled));

  reg [LANES-1:0] expected;  // as many ones as were sent, in the top lanes
  integer n;

  always @* begin
    expected = 0;
    for (n = 0; n < LANES; n = n + 1) if (sent[n]) expected = ~(~expected >> 1);
  end

  always @* if (!rst && filled) begin
    zeros_and_ones_are_sorted: assert (sorted == expected);
    first_lane_ends_last:      cover (sent == 1 && sorted[LANES-1]);
  end

endmodule

`default_nettype wire
