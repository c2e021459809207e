// sg_hashed_route: routes by a table, and among several links by a hash.
//
// One way to fill the slot sg_route. The hash is of the input and the destination, as in Scott,
// Abts, Kim and Dally, "The BlackWidow high-radix Clos network", 2006, so a flow keeps its path
// and its order. Adding the input spreads those who send to one endpoint evenly.
`default_nettype none

module sg_hashed_route #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer ENTRIES = 2,
  parameter integer MASKS   = 1,
  parameter integer NODE_W  = 4,
  parameter integer LOAD_W  = 1
) (
  input  wire                                    clk_i,
  input  wire                                    rst_i,
  input  wire [NODE_W-1:0]                       here_i,
  input  wire [ENTRIES*(NODE_W+MASKS*LINKS)-1:0] table_i,
  input  wire [LINKS*LOAD_W-1:0]                 loads_i,
  input  wire [NODE_W-1:0]                       dest_i,
  input  wire [NODE_W-1:0]                       via_i,
  output wire [NODE_W-1:0]                       via_o,
  output wire [LINKS-1:0]                        link_o,     // one-hot; zero at the last router
  output wire [VCS-1:0]                          channels_o  // those that it may take
);

  localparam [31:0] PLACES = SPREAD;
  localparam [31:0] OFFSET = PORT / VCS % SPREAD;

  wire [LINKS-1:0]  allowed, unused_ahead;
  wire [NODE_W+8:0] mixed = {9'd0, dest_i} * 157;
  wire [8:0]        place = ({1'b0, mixed[7:0] ^ mixed[NODE_W+1 +: 8]} + OFFSET[8:0]) % PLACES[8:0];

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(LINKS)) u_table (
    .table_i (table_i),
    .node_i  (dest_i),
    .value_o (allowed)
  );

  sg_rotating_pick #(.N(LINKS)) u_pick (
    .req_i   (allowed),
    .ahead_i ({LINKS{1'b1}} << place),
    .gnt_o   (link_o),
    .ahead_o (unused_ahead)
  );

  assign via_o      = {NODE_W{1'b0}};
  assign channels_o = {VCS{1'b1}};

  wire unused = &{1'b0, clk_i, rst_i, here_i, loads_i, via_i, mixed};

endmodule

`default_nettype wire
