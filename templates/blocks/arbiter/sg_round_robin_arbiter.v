// sg_round_robin_arbiter: grants one of N requesters in rotating order, by parallel prefix.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. Requester 0 is
// first after reset; after an accepted grant the next one above the winner is.
// Priority moves only on accept_i, so a refused grant costs the requester nothing
// (iSLIP relies on this). A held request waits for at most N-1 accepted grants.
`default_nettype none

module sg_round_robin_arbiter #(
  parameter integer N = 4,        // requesters, 1 or more
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1  // bits per weight; this policy reads none
`endif
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
`ifndef WITHOUT_WEIGHT_W
  input  wire [N*WEIGHT_W-1:0] weight_i,
`endif
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  reg  [N-1:0] ahead_q;  // requesters above the last winner
  wire [N-1:0] ahead_d;

  sg_rotating_pick #(.N(N)) u_pick (.req_i(req_i), .ahead_i(ahead_q), .gnt_o(gnt_o), .ahead_o(ahead_d));

  always @(posedge clk_i) begin
    if (rst_i)         ahead_q <= {N{1'b0}};
    else if (accept_i) ahead_q <= ahead_d;
  end
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
