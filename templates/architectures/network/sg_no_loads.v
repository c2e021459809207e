// sg_no_loads: stands in for sg_link_loads where routing does not adapt.
`default_nettype none

module sg_no_loads #(
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer PORTS   = 5,
  parameter integer LOAD_W  = 6
) (
  input  wire                    clk_i,
  input  wire                    rst_i,       // synchronous, active high
  input  wire [PORTS*LINKS-1:0]  routed_i,    // bit input*LINKS + link: a beat more is owed a credit
  input  wire [PORTS*LINKS-1:0]  waiting_i,   // a packet waits for the link, and none of it is counted yet
  input  wire [LINKS*VCS-1:0]    returned_i,
  output wire [LINKS*LOAD_W-1:0] loads_o      // saturating
);

  assign loads_o = 0;

  wire unused = &{1'b0, clk_i, rst_i, routed_i, waiting_i, returned_i};

endmodule

`default_nettype wire
