// sg_range_table: looks an endpoint up in a list of ranges. Combinational.
//
// The table is constant, but comes through a port so that all routers of one size are one module.
`default_nettype none

module sg_range_table #(
  parameter integer ENTRIES = 2,
  parameter integer NODE_W  = 4,
  parameter integer WIDTH   = 4
) (
  input  wire [ENTRIES*(NODE_W+WIDTH)-1:0] table_i,  // {last endpoint, value}, lowest range first
  input  wire [NODE_W-1:0]                 node_i,
  output wire [WIDTH-1:0]                  value_o
);

  localparam ENTRY_W = NODE_W + WIDTH;

  function [WIDTH-1:0] lookup(input [ENTRIES*ENTRY_W-1:0] entries, input [NODE_W-1:0] node);
    integer n;
    begin
      lookup = entries[(ENTRIES-1)*ENTRY_W +: WIDTH];
      for (n = ENTRIES - 2; n >= 0; n = n - 1)
        if (node <= entries[n*ENTRY_W + WIDTH +: NODE_W]) lookup = entries[n*ENTRY_W +: WIDTH];
    end
  endfunction

  assign value_o = lookup(table_i, node_i);

endmodule

`default_nettype wire
