// sg_scoc_ages: keeps N things in order of age, and finds the oldest of a set.
//
// After reset, 0 is the oldest. oldest_o follows set_i in the same cycle.
`default_nettype none

module sg_scoc_ages #(
  parameter integer N = 4
) (
  input  wire         clk_i,
  input  wire         rst_i,    // synchronous, active high
  input  wire [N-1:0] renew_i,  // one-hot or zero: becomes the youngest
  input  wire [N-1:0] set_i,
  output wire [N-1:0] oldest_o  // one-hot, or zero if the set is empty
);

  wire [N*N-1:0] elders;  // bit i*N + j: j is older than i

  genvar i, j;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_member
      for (j = 0; j < i; j = j + 1) begin : gen_pair
        reg older_q;

        always @(posedge clk_i) older_q <= !rst_i && !renew_i[i] && (older_q || renew_i[j]);

        assign {elders[i*N + j], elders[j*N + i]} = {!older_q, older_q};
      end

      assign elders[i*N + i] = 1'b0;
      assign oldest_o[i]     = set_i[i] && !(|(set_i & elders[i*N +: N]));
    end
  endgenerate

endmodule

`default_nettype wire
