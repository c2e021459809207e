// sg_scoc_ages: keeps N things in order of age, and finds the oldest of each of some sets.
//
// After reset, 0 is the oldest. oldest_o follows sets_i in the same cycle.
`default_nettype none

module sg_scoc_ages #(
  parameter integer N    = 4,
  parameter integer SETS = 1
) (
  input  wire              clk_i,
  input  wire              rst_i,    // synchronous, active high
  input  wire [N-1:0]      renew_i,  // one-hot or zero: becomes the youngest
  input  wire [SETS*N-1:0] sets_i,
  output wire [SETS*N-1:0] oldest_o  // for each set: one-hot, or zero if it is empty
);

  genvar n, s;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_member
      localparam [N-1:0] BELOW  = ~({N{1'b1}} << n);
      localparam [N-1:0] OTHERS = BELOW | {N{1'b1}} << (n + 1);

      reg [N-1:0] elders_q;

      always @(posedge clk_i) elders_q <= rst_i ? BELOW : renew_i[n] ? OTHERS : elders_q & ~renew_i & OTHERS;

      for (s = 0; s < SETS; s = s + 1) begin : gen_set
        assign oldest_o[s*N + n] = sets_i[s*N + n] && !(|(sets_i[s*N +: N] & elders_q));
      end
    end
  endgenerate

endmodule

`default_nettype wire
