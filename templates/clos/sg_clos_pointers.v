// sg_clos_pointers: round-robin pointers for sg_rotating_pick, each of which moves past a winner
// that is chosen elsewhere.
`default_nettype none

module sg_clos_pointers #(
  parameter COUNT = 2,
  parameter N     = 2   // requesters for each
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire [COUNT*N-1:0] won_i,    // for each: one-hot, or zero to stay
  output reg  [COUNT*N-1:0] ahead_o
);

  genvar p;
  generate
    for (p = 0; p < COUNT; p = p + 1) begin : gen_pointer
      wire [N-1:0] past;

      sg_any_below #(.N(N)) u_past (.bits_i(won_i[p*N +: N]), .below_o(past));

      always @(posedge clk_i) begin
        if (rst_i)                 ahead_o[p*N +: N] <= {N{1'b0}};
        else if (|won_i[p*N +: N]) ahead_o[p*N +: N] <= past;
      end
    end
  endgenerate

endmodule

`default_nettype wire
