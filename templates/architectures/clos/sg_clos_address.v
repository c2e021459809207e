// sg_clos_address: splits a port's number into its switch and its place there. Combinational.
`default_nettype none

module sg_clos_address #(
  parameter integer RADIX   = 4,  // ports on a switch
  parameter integer DEST_W  = 4,
  parameter integer GROUP_W = 2,
  parameter integer PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1  // derived
) (
  input  wire [DEST_W-1:0]  dest_i,
  output wire [GROUP_W-1:0] group_o,
  output wire [PLACE_W-1:0] place_o
);

  localparam WIDE_W = DEST_W + GROUP_W + PLACE_W;

  wire [WIDE_W-1:0] dest  = {{GROUP_W + PLACE_W{1'b0}}, dest_i};
  wire [WIDE_W-1:0] group = dest / RADIX[WIDE_W-1:0];
  wire [WIDE_W-1:0] place = dest % RADIX[WIDE_W-1:0];

  assign group_o = group[GROUP_W-1:0];
  assign place_o = place[PLACE_W-1:0];

  wire unused = ^{group[WIDE_W-1:GROUP_W], place[WIDE_W-1:PLACE_W]};

endmodule

`default_nettype wire
