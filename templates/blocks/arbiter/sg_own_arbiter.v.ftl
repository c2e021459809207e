<#-- Takes UserVerilog.Own. -->
// sg_own_arbiter: the user's arbiter, with its parameters and the rules of its slot.
`default_nettype none

module sg_own_arbiter #(
  parameter integer N = 4,
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1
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

  sg_user_module #(
<#list parameters as name, value>
    .${name} (${value}),
</#list>
    .N (N)
  ) u_own (.clk_i(clk_i), .rst_i(rst_i), .req_i(req_i), .accept_i(accept_i), .gnt_o(gnt_o));

  sg_slot_alarm #(.RULE("the arbiter must grant exactly one of the requests"))
      u_rule (.clk_i(clk_i), .rst_i(rst_i), .broken_i(|(gnt_o & ~req_i) || |(gnt_o & gnt_o - 1'b1) || |req_i != |gnt_o));
`ifndef WITHOUT_WEIGHT_W

  wire unused = ^weight_i;
`endif

endmodule

`default_nettype wire
