// sg_detour_route: routes in two phases through a flattened butterfly: away from the shortest
// path on channel 0, then to the destination on channel 1, each in dimension order.
//
// One way to fill the slot sg_route. Kim, "High-radix interconnection networks", 2008, chapters
// 4 and 6. "val": always by way of a random router. "ugal": so only if that way's load times its
// hops is the smaller, as judged at the source. "clos": by the least loaded link of a dimension
// not yet climbed, as long as that beats the shortest path in the same way.
`default_nettype none

module sg_detour_route #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer ENTRIES = 2,
  parameter integer MASKS   = 1,
  parameter integer NODE_W  = 4,
  parameter integer LOAD_W  = 1,
  parameter [31:0] METHOD = "ugal",
  parameter integer ARITY         = 4,  // routers in each dimension
  parameter integer DIMENSIONS    = 1,
  parameter integer CONCENTRATION = 4   // endpoints of a router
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

  localparam [31:0] VALIANT = "val", CLOS = "clos";
  localparam [31:0] ROUTERS = ARITY ** DIMENSIONS;

  localparam SOURCE   = PORT >= LINKS * VCS;
  localparam OUTBOUND = SOURCE || PORT % VCS == 0;

  // The links that a detour may still take: dimensions are in order from the highest.
  localparam CLIMBED = SOURCE ? DIMENSIONS : PORT / VCS / (ARITY - 1);
  localparam [LINKS-1:0] HIGHER = ~({LINKS{1'b1}} << CLIMBED * (ARITY - 1));

  // The dimensions in which two endpoints' routers differ.
  function [31:0] hops(input [NODE_W-1:0] from, input [NODE_W-1:0] to);
    integer d;
    begin
      hops = 0;
      for (d = 0; d < DIMENSIONS; d = d + 1)
        if ({{32-NODE_W{1'b0}}, from} / (CONCENTRATION * ARITY**d) % ARITY
            != {{32-NODE_W{1'b0}}, to} / (CONCENTRATION * ARITY**d) % ARITY) hops = hops + 1;
    end
  endfunction

  wire [MASKS*LINKS-1:0] for_dest, for_via;  // {detours, shortest path}
  wire [23:0]            draws;
  wire [LINKS-1:0]       detour;
  wire [LOAD_W-1:0]      direct_load, detour_load;

  sg_random_bits #(.WIDTH(24), .SEED(PORT)) u_random (.clk_i(clk_i), .rst_i(rst_i), .next_i(1'b1), .bits_o(draws));

  // All routers draw the same numbers, so each shifts them by its own.
  wire [31:0] fraction = ({16'd0, draws[23:8]} + {{32-NODE_W{1'b0}}, here_i} * 40503) & 32'hffff;
  wire [31:0] drawn    = (fraction * ROUTERS >> 16) * CONCENTRATION;

  assign via_o = METHOD == CLOS ? {NODE_W{1'b0}} : SOURCE ? drawn[NODE_W-1:0] : via_i;

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(MASKS*LINKS))
      u_dest (.table_i(table_i), .node_i(dest_i), .value_o(for_dest));
  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(MASKS*LINKS))
      u_via (.table_i(table_i), .node_i(via_o), .value_o(for_via));

  wire [LINKS-1:0] direct = for_dest[LINKS-1:0];

  sg_onehot_mux #(.N(LINKS), .WIDTH(LOAD_W)) u_direct (.data_i(loads_i), .select_i(direct), .data_o(direct_load));

  sg_link_choice #(.LINKS(LINKS), .SPREAD(SPREAD), .LOAD_W(LOAD_W)) u_detour (
    .allowed_i (METHOD == CLOS ? for_dest[(MASKS-1)*LINKS +: LINKS] & HIGHER : for_via[LINKS-1:0]),
    .loads_i   (loads_i),
    .draws_i   (draws[7:0]),
    .link_o    (detour),
    .load_o    (detour_load)
  );

  wire [31:0] direct_hops = hops(here_i, dest_i);
  wire [31:0] detour_hops = METHOD == CLOS ? direct_hops + 1 : hops(here_i, via_o) + hops(via_o, dest_i);
  wire        quicker     = {{32-LOAD_W{1'b0}}, detour_load} * detour_hops < {{32-LOAD_W{1'b0}}, direct_load} * direct_hops;
  wire        committed   = METHOD == VALIANT || (METHOD != CLOS && !SOURCE);
  wire        outbound    = OUTBOUND && |detour && (committed || quicker);

  assign link_o     = outbound ? detour : direct;
  assign channels_o = outbound ? 2'b01 : 2'b10;

  wire unused = &{1'b0, for_dest, for_via, drawn};

endmodule

`default_nettype wire
