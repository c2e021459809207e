// crossbar_round_robin_arbiter: grants one of N requesters in rotating order, by
// parallel prefix.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. Requester 0 is
// first after reset; after an accepted grant the next one above the winner is.
// Priority moves only on accept_i, so a refused grant costs the requester nothing
// (iSLIP relies on this). A held request waits for at most N-1 accepted grants.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_round_robin_arbiter #(
  parameter N = 4,        // requesters, 1 or more
  parameter WEIGHT_W = 1  // bits per weight; this policy reads none
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  reg  [N-1:0] ahead_q;  // requesters above the last winner

  wire [N-1:0] preferred = req_i & ahead_q;
  wire [N-1:0] preferred_below, preferred_above, req_below, req_above;

  crossbar_any_below #(.N(N)) u_preferred_below (.bits_i(preferred), .below_o(preferred_below));
  crossbar_any_above #(.N(N)) u_preferred_above (.bits_i(preferred), .above_o(preferred_above));
  crossbar_any_below #(.N(N)) u_req_below       (.bits_i(req_i),     .below_o(req_below));
  crossbar_any_above #(.N(N)) u_req_above       (.bits_i(req_i),     .above_o(req_above));

  // Each position decides from its own prefixes, so no signal has to reach all N.
  wire [N-1:0] beaten = ahead_q & preferred_below | ~ahead_q & (preferred_above | req_below);

  assign gnt_o = req_i & ~beaten;

  // "The winner is below me." With no request this equals ahead_q, which keeps
  // the requests out of the register's enable.
  wire [N-1:0] ahead_d = ahead_q & (preferred_below | ~req_i & ~req_above)
                       | ~ahead_q & req_below & ~preferred_above;

  // Requester 0 is above nobody; saying so saves its flip-flop.
  always @(posedge clk_i) begin
    if (rst_i)         ahead_q <= {N{1'b0}};
    else if (accept_i) ahead_q <= ahead_d & ({N{1'b1}} << 1);
  end

  wire unused = &{1'b0, weight_i};

endmodule

`default_nettype wire
