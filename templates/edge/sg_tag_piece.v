// sg_tag_piece: the tag of one piece of a beat. Its flags go to every piece, or only to the first or
// the last. Combinational.
`default_nettype none

module sg_tag_piece #(
  parameter integer TAG_W   = 2,  // {head, flags}
  parameter integer FLAGS_W = 1,  // 0 or more
  parameter integer MODE    = 0,  // 0: or, 1: first, 2: last
  parameter integer MARK    = -1  // the flag that says "bad", which is always ORed; negative for none
) (
  input  wire [TAG_W-1:0] tag_i,
  input  wire             first_i,
  input  wire             last_i,
  output wire [TAG_W-1:0] tag_o
);

  localparam [TAG_W-1:0] ONE   = 1;
  localparam [TAG_W-1:0] FLAGS = ~({TAG_W{1'b1}} << FLAGS_W);
  localparam [TAG_W-1:0] MODAL = MODE == 0 ? 0 : FLAGS & ~(MARK < 0 ? 0 : ONE << MARK);

  assign tag_o = (MODE == 1 ? first_i : last_i) ? tag_i : tag_i & ~MODAL;

endmodule

`default_nettype wire
