// sg_fixed_arbiter: grants the lowest-numbered of N requesters.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. There is no
// state, so a requester starves for as long as a lower one keeps asking.
`default_nettype none

module sg_fixed_arbiter #(
  parameter integer N = 4,        // requesters, 1 or more
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1  // bits per weight; this policy reads none
`endif
) (
  input  wire                  clk_i,
  input  wire                  rst_i,
  input  wire [N-1:0]          req_i,
`ifndef WITHOUT_WEIGHT_W
  input  wire [N*WEIGHT_W-1:0] weight_i,
`endif
  input  wire                  accept_i,
  output wire [N-1:0]          gnt_o
);

  wire [N-1:0] req_below;

  sg_any_below #(.N(N)) u_below (.bits_i(req_i), .below_o(req_below));

  assign gnt_o = req_i & ~req_below;

  wire unused = &{1'b0, clk_i, rst_i, accept_i};
`ifndef WITHOUT_WEIGHT_W
  wire unused_weight = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
