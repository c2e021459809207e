// sg_o1turn_route: gives each packet one of two orders of the dimensions, at random, and channels of its own for each.
//
// One way to fill the slot sg_route. Seo, Ali, Lim, Rafique and Thottethodi, "Near-optimal worst-case throughput
// routing for two-dimensional mesh networks", 2005.
`default_nettype none

module sg_o1turn_route #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer ENTRIES = 2,
  parameter integer MASKS   = 1,
  parameter integer NODE_W  = 4,
  parameter integer LOAD_W  = 1,
  parameter [31:0]  FIRST   = 1   // the channels of the first order
) (
  input  wire                                    clk_i,
  input  wire                                    rst_i,
  input  wire [NODE_W-1:0]                       here_i,
  input  wire [ENTRIES*(NODE_W+MASKS*LINKS)-1:0] table_i,
  input  wire [LINKS-1:0]                        open_i,      // the links that this input may turn to
  input  wire [LINKS*LOAD_W-1:0]                 loads_i,
  input  wire [NODE_W-1:0]                       dest_i,
  input  wire [NODE_W-1:0]                       via_i,
  output wire [NODE_W-1:0]                       via_o,
  output wire [LINKS-1:0]                        link_o,      // one-hot; zero at the last router
  output wire [VCS-1:0]                          channels_o,  // those that it may take
  output wire [LINKS-1:0]                        escape_o     // the link for a packet that has waited, if another
);

  wire [2*LINKS-1:0] links;
  wire               coin;
  wire               first = PORT >= LINKS*VCS ? coin ^ ^here_i : FIRST[PORT % VCS];

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(2*LINKS)) u_table (
    .table_i (table_i),
    .node_i  (dest_i),
    .value_o (links)
  );

  sg_random_bits #(.WIDTH(1), .SEED(PORT)) u_random (.clk_i(clk_i), .rst_i(rst_i), .next_i(1'b1), .bits_o(coin));

  assign link_o            = first ? links[0 +: LINKS] : links[LINKS +: LINKS];
  assign channels_o        = first ? FIRST[VCS-1:0] : ~FIRST[VCS-1:0];
  assign {via_o, escape_o} = 0;

  wire unused = &{1'b0, open_i, loads_i, via_i, SPREAD == 0};

endmodule

`default_nettype wire
