// sg_yielding_arbiter: grants the lowest-numbered of N requesters, but not the
// same one twice running while another waits.
//
// That is what fixed priority comes to in verilog-axis, where an input's next
// packet asks too late to follow its last: one busy input cannot shut out the
// others, though two can. gnt_o follows req_i in the same cycle.
`default_nettype none

module sg_yielding_arbiter #(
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
  input  wire                  accept_i,  // with no request, the last winner is forgotten
  output wire [N-1:0]          gnt_o
);

  reg  [N-1:0] winner_q;
  wire [N-1:0] others = req_i & ~winner_q;
  wire [N-1:0] others_below;

  sg_any_below #(.N(N)) u_below (.bits_i(others), .below_o(others_below));

  assign gnt_o = |others ? others & ~others_below : req_i;

  always @(posedge clk_i) begin
    if (rst_i)         winner_q <= {N{1'b0}};
    else if (accept_i) winner_q <= gnt_o;
  end
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
