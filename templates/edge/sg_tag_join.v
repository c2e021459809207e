// sg_tag_join: the tag of two beats that become one. It has the earlier one's head, and the flags of
// both, of the earlier or of the later. Combinational.
`default_nettype none

module sg_tag_join #(
  parameter integer TAG_W   = 2,  // {head, flags}
  parameter integer FLAGS_W = 1,  // 0 or more
  parameter integer MODE    = 0,  // 0: or, 1: first, 2: last
  parameter integer MARK    = -1  // the flag that says "bad", which is always ORed; negative for none
) (
  input  wire [TAG_W-1:0] earlier_i,
  input  wire [TAG_W-1:0] later_i,
  output wire [TAG_W-1:0] tag_o
);

  localparam [TAG_W-1:0] ONE   = 1;
  localparam [TAG_W-1:0] FLAGS = ~({TAG_W{1'b1}} << FLAGS_W);
  localparam [TAG_W-1:0] MODAL = MODE == 0 ? 0 : FLAGS & ~(MARK < 0 ? 0 : ONE << MARK);

  assign tag_o = MODE == 2 ? earlier_i & ~MODAL | later_i & FLAGS : earlier_i | later_i & FLAGS & ~MODAL;

endmodule

`default_nettype wire
