// sg_link: further registers on one direction of a link, for its beats and for their credits.
`default_nettype none

module sg_link #(
  parameter integer VCS    = 1,
  parameter integer FLIT_W = 8,
  parameter integer CYCLES = 1   // 0 or more
) (
  input  wire                  clk_i,
  input  wire                  rst_i,   // synchronous, active high
  input  wire [VCS+FLIT_W-1:0] link_i,  // {channel, flit}
  output wire [VCS-1:0]        credit_o,
  output wire [VCS+FLIT_W-1:0] link_o,
  input  wire [VCS-1:0]        credit_i
);

  sg_delay #(.WIDTH(FLIT_W), .CYCLES(CYCLES)) u_flit (.clk_i(clk_i), .data_i(link_i[FLIT_W-1:0]), .data_o(link_o[FLIT_W-1:0]));

  sg_valid_delay #(.WIDTH(VCS), .CYCLES(CYCLES)) u_forth (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i (link_i[FLIT_W +: VCS]),
    .valid_o (link_o[FLIT_W +: VCS])
  );

  sg_valid_delay #(.WIDTH(VCS), .CYCLES(CYCLES)) u_back (.clk_i(clk_i), .rst_i(rst_i), .valid_i(credit_i), .valid_o(credit_o));

endmodule

`default_nettype wire
