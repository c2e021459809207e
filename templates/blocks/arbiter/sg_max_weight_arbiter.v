// sg_max_weight_arbiter: grants the request of largest weight; a second arbiter breaks ties.
//
// From Yang et al., "Programmable weighted arbiters for constructing switch schedulers",
// 2004: their WA if the lowest of equals wins, and their PWA if equals take turns (with a
// parallel-prefix round robin in place of its PRRA tree). gnt_o follows req_i and weight_i
// in the same cycle and is one-hot or zero. A request starves while another one beats it.
`default_nettype none

module sg_max_weight_arbiter #(
  parameter integer N = 4,        // requesters, 1 or more
  parameter integer WEIGHT_W = 1  // bits per weight
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  wire [N-1:0] heaviest;

  sg_heaviest #(.N(N), .WEIGHT_W(WEIGHT_W)) u_heaviest (
    .req_i      (req_i),
    .weight_i   (weight_i),
    .heaviest_o (heaviest)
  );

  sg_tie_arbiter #(.N(N)) u_ties (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (heaviest),
    .accept_i (accept_i),
    .gnt_o    (gnt_o)
  );

endmodule

`default_nettype wire
