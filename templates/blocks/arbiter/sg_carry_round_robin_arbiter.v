// sg_carry_round_robin_arbiter: grants one of N requesters in rotating order, by
// carry chain.
//
// The same grants as the parallel-prefix round robin, cycle for cycle. Two adders do
// the searching, so on an FPGA most of the work falls to the carry logic; the delay
// grows linearly with N. A held request waits for at most N-1 accepted grants.
`default_nettype none

module sg_carry_round_robin_arbiter #(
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

  // Adding a run of ones starts a carry at the first request within the run. One
  // run begins at the pointer, the other at 0 for when the search wraps around.
  wire [N:0] from_pointer = {1'b0, req_i} + {1'b0, ahead_q};
  wire [N:0] from_zero    = {1'b0, req_i} + {1'b0, {N{1'b1}}};

  wire [N-1:0] preferred_below = from_pointer[N-1:0] ^ req_i ^ ahead_q;
  wire [N-1:0] req_below       = from_zero[N-1:0] ^ ~req_i;
  wire         wraps           = !from_pointer[N];
  wire         any_req         = from_zero[N];

  wire [N-1:0] ahead_d = wraps ? req_below : preferred_below;

  assign gnt_o = req_i & ~ahead_d & (ahead_q | {N{wraps}});

  always @(posedge clk_i) begin
    if (rst_i)                    ahead_q <= {N{1'b0}};
    else if (accept_i && any_req) ahead_q <= ahead_d;
  end
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
