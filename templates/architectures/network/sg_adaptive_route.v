// sg_adaptive_route: takes the least loaded of the links that lie on a shortest path.
//
// One way to fill the slot sg_route: adaptive up-routing in a folded Clos, and MIN AD in a
// flattened butterfly. Kim, "High-radix interconnection networks", 2008, chapter 4.
`default_nettype none

module sg_adaptive_route #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer ENTRIES = 2,
  parameter integer MASKS   = 1,
  parameter integer NODE_W  = 4,
  parameter integer LOAD_W  = 1,
  parameter integer SAMPLES = 0   // links compared, 1 to 3; 0 for all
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

  wire [LINKS-1:0]         allowed;
  wire [(SAMPLES+1)*8-1:0] draws;
  wire [LOAD_W-1:0]        unused_load;

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(LINKS)) u_table (
    .table_i (table_i),
    .node_i  (dest_i),
    .value_o (allowed)
  );

  sg_random_bits #(.WIDTH((SAMPLES + 1) * 8), .SEED(PORT)) u_random (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .next_i (1'b1),
    .bits_o (draws)
  );

  // All routers draw the same numbers, so each shifts them by its own.
  wire [NODE_W+7:0] own = {8'd0, here_i} * 37;

  sg_link_choice #(.LINKS(LINKS), .SPREAD(SPREAD), .LOAD_W(LOAD_W), .SAMPLES(SAMPLES)) u_choice (
    .allowed_i (allowed),
    .loads_i   (loads_i),
    .draws_i   (draws ^ {SAMPLES+1{own[7:0]}}),
    .link_o    (link_o),
    .load_o    (unused_load)
  );

  assign via_o      = {NODE_W{1'b0}};
  assign channels_o = {VCS{1'b1}};

  wire unused = &{1'b0, via_i, own};

endmodule

`default_nettype wire
