// sg_link_loads: counts, for each link of a router, the beats routed to it whose credits are
// not back. A count that wraps misleads a choice, and does no other harm.
`default_nettype none

module sg_link_loads #(
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer PORTS   = 5,
  parameter integer COUNT_W = 14,
  parameter integer LOAD_W  = 6
) (
  input  wire                    clk_i,
  input  wire                    rst_i,       // synchronous, active high
  input  wire [PORTS*LINKS-1:0]  routed_i,    // bit input*LINKS + link
  input  wire [LINKS*VCS-1:0]    returned_i,
  output wire [LINKS*LOAD_W-1:0] loads_o      // saturating
);

  function [COUNT_W-1:0] change(input [PORTS*LINKS-1:0] routed, input [VCS-1:0] returned, input integer link);
    integer n;
    begin
      change = 0;
      for (n = 0; n < PORTS; n = n + 1) change = change + {{COUNT_W-1{1'b0}}, routed[n*LINKS + link]};
      for (n = 0; n < VCS; n = n + 1) change = change - {{COUNT_W-1{1'b0}}, returned[n]};
    end
  endfunction

  genvar l;
  generate
    for (l = 0; l < LINKS; l = l + 1) begin : gen_link
      reg [COUNT_W-1:0] count_q;

      always @(posedge clk_i) count_q <= rst_i ? 0 : count_q + change(routed_i, returned_i[l*VCS +: VCS], l);

      assign loads_o[l*LOAD_W +: LOAD_W] = count_q[LOAD_W-1:0] | {LOAD_W{|count_q[COUNT_W-1:LOAD_W]}};
    end
  endgenerate

endmodule

`default_nettype wire
