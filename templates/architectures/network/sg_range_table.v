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
  output reg  [WIDTH-1:0]                  value_o
);

  localparam ENTRY_W = NODE_W + WIDTH;

  integer n;
  always @* begin
    value_o = table_i[(ENTRIES-1)*ENTRY_W +: WIDTH];
    for (n = ENTRIES - 2; n >= 0; n = n - 1)
      if (node_i <= table_i[n*ENTRY_W + WIDTH +: NODE_W]) value_o = table_i[n*ENTRY_W +: WIDTH];
  end

  wire unused = ^{node_i, table_i[ENTRIES*ENTRY_W-1 -: NODE_W]};

endmodule

`default_nettype wire
