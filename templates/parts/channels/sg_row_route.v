// sg_row_route: the way to an output through an array of subswitches. Combinational.
//
// Outputs are dealt to the columns GROUP at a time. An output's place is its rank
// within its column. The channel depends on the output alone, which keeps packets in
// order, and on both column and place, which spreads them in input and row buffers.
`default_nettype none

module sg_row_route #(
  parameter integer DEST_W    = 2,
  parameter integer COLUMNS   = 2,
  parameter integer GROUP     = 1,
  parameter integer VCS       = 2,
  parameter integer COLUMN_W  = 1,
  parameter integer PLACE_W   = 1,
  parameter integer CHANNEL_W = 1
) (
  input  wire [DEST_W-1:0]                     dest_i,
  output wire [CHANNEL_W+COLUMN_W+PLACE_W-1:0] route_o  // {channel, column, place}
);

  // The outputs whose route has the given bit set.
  function [2**DEST_W-1:0] outputs_with(input integer route_bit);
    integer dest, column, place, route;
    begin
      for (dest = 0; dest < 2**DEST_W; dest = dest + 1) begin
        column = dest / GROUP % COLUMNS;
        place  = (dest / (GROUP * COLUMNS) * GROUP + dest % GROUP) % 2**PLACE_W;
        route  = ((column + place) % VCS * 2**COLUMN_W + column) * 2**PLACE_W + place;
        outputs_with[dest] = (route >> route_bit) % 2 == 1;
      end
    end
  endfunction

  genvar b;
  generate
    for (b = 0; b < CHANNEL_W + COLUMN_W + PLACE_W; b = b + 1) begin : gen_bit
      localparam [2**DEST_W-1:0] TABLE = outputs_with(b);
      assign route_o[b] = TABLE[dest_i];
    end
  endgenerate

endmodule

`default_nettype wire
