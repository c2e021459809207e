// sg_mrg_arbiter: grants the most recently granted of N requesters.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. A winner that keeps
// asking keeps winning, and the others starve.
`default_nettype none

module sg_mrg_arbiter #(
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

  sg_priority_matrix #(.N(N), .TO_FRONT(1)) u_matrix (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .accept_i (accept_i),
    .gnt_o    (gnt_o)
  );
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
