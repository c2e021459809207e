// sg_compare_swap_proof: the element passes both words on whole, the smaller key first.
`default_nettype none

module sg_compare_swap_proof #(
  parameter KEY_W = 8
) (
  input  wire           clk_i,
  input  wire           rst_i,
  input  wire [KEY_W:0] a_i,  // {key, a bit of payload}
  input  wire [KEY_W:0] b_i
);

  wire           rst;
  wire [KEY_W:0] upper, lower;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_compare_swap #(.KEY_W(KEY_W), .WIDTH(KEY_W + 1)) u_dut (
    .clk_i   (clk_i),
    .a_i     (a_i),
    .b_i     (b_i),
    .upper_o (upper),
    .lower_o (lower)
  );

  always @* if (!rst) begin
    words_stay_whole:     assert ({upper, lower} == {a_i, b_i} || {upper, lower} == {b_i, a_i});
    smaller_key_is_first: assert (upper[KEY_W:1] <= lower[KEY_W:1]);
    words_are_swapped:    cover (upper != a_i);
  end

endmodule

`default_nettype wire
