// sg_token: gives a token to one of N that want it, in rotating order.
//
// The holder keeps it for as long as it wants it. holder_o is registered, so it
// follows want_i by a cycle, both in taking the token and in giving it up.
`default_nettype none

module sg_token #(
  parameter integer N = 4  // 1 or more
) (
  input  wire         clk_i,
  input  wire         rst_i,    // synchronous, active high
  input  wire [N-1:0] want_i,
  output reg  [N-1:0] holder_o  // one-hot or zero
);

  wire [N-1:0] successor;
  wire         pass = ~|(holder_o & want_i);

  sg_round_robin_arbiter #(.N(N)) u_turn (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (want_i),
    .accept_i (pass),
    .gnt_o    (successor)
  );

  always @(posedge clk_i) begin
    if (rst_i)     holder_o <= {N{1'b0}};
    else if (pass) holder_o <= successor;
  end

endmodule

`default_nettype wire
