// sg_round_robin_pointer: moves a selector's pointer past the last accepted grant in
// circular order.
//
// ROUNDROBIN_SELECT of Zheng, Yang and Masetti, "Hardware scheduling in high-speed,
// high-capacity IP routers", 2002. The paper finds that grant from the prefix sums;
// here it comes from the grants, so that any selector will do. The pointer starts at
// 0. A held request waits for at most N-1 grants to others.
`default_nettype none

module sg_round_robin_pointer #(
  parameter integer N = 4  // requesters, 1 or more
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [N-1:0]               gnt_i,     // what the selector grants from pointer_o
  input  wire                       accept_i,  // those grants were used
  output wire [$clog2(N>1?N:2)-1:0] pointer_o
);

  wire [N-1:0] wrapped = gnt_i & ~({N{1'b1}} << pointer_o);

  sg_priority_pointer #(.N(N)) u_past_highest (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .gnt_i     ((|wrapped) ? wrapped : gnt_i),
    .accept_i  (accept_i),
    .pointer_o (pointer_o)
  );

endmodule

`default_nettype wire
