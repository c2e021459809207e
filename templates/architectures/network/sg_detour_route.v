// sg_detour_route: routes in two phases, each on channels of its own: away from the shortest path, then to the
// destination.
//
// One way to fill the slot sg_route. Kim, "High-radix interconnection networks", 2008, chapters 4 and 6. "val": always
// by way of a random endpoint's router. "ugal": so only if that way's load times its hops is the smaller, as judged at
// the source. "clos": by the least loaded link of a dimension not yet climbed, as long as that beats the shortest path
// in the same way. The hops are counted in a flattened butterfly; elsewhere a detour is taken to be twice as long.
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
  parameter [31:0]  METHOD  = "ugal",
  parameter [31:0]  FIRST   = 1,  // the channels of the first phase
  parameter [31:0]  SECOND  = 2,
  parameter [31:0]  ENDPOINTS     = 16,
  parameter integer DIMENSIONS    = 0,  // of a flattened butterfly
  parameter integer ARITY         = 2,  // its routers in each dimension
  parameter integer CONCENTRATION = 1,  // its endpoints on a router
  parameter integer BYPASS        = 0   // channel 2 + n leaves a link for the router at place n of that dimension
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

  localparam [31:0] VALIANT = "val", CLOS = "clos";
  localparam SOURCE   = PORT >= LINKS * VCS;
  localparam OUTBOUND = SOURCE || FIRST[PORT % VCS];

  // The links that a detour may still take: dimensions are in order from the highest.
  localparam CLIMBED = SOURCE ? DIMENSIONS : PORT / VCS / (ARITY - 1);
  localparam [LINKS-1:0] HIGHER = ~({LINKS{1'b1}} << CLIMBED * (ARITY - 1));

  wire [MASKS*LINKS-1:0] for_dest, for_via;  // {detours, shortest path}
  wire [23:0]            draws;
  wire [LINKS-1:0]       direct, detour;
  wire [LOAD_W-1:0]      direct_load, detour_load;

  sg_random_bits #(.WIDTH(24), .SEED(PORT)) u_random (.clk_i(clk_i), .rst_i(rst_i), .next_i(1'b1), .bits_o(draws));

  // All routers draw the same numbers, so each shifts them by its own.
  wire [31:0] fraction = ({16'd0, draws[23:8]} + {{32-NODE_W{1'b0}}, here_i} * 40503) & 32'hffff;
  wire [31:0] drawn    = fraction * ENDPOINTS >> 16;

  assign via_o    = METHOD == CLOS ? {NODE_W{1'b0}} : SOURCE ? drawn[NODE_W-1:0] : via_i;
  assign escape_o = {LINKS{1'b0}};

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(MASKS*LINKS))
      u_dest (.table_i(table_i), .node_i(dest_i), .value_o(for_dest));
  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(MASKS*LINKS))
      u_via (.table_i(table_i), .node_i(via_o), .value_o(for_via));

  generate
    if (DIMENSIONS != 0 || SPREAD == 1) begin : gen_one_path
      assign direct = for_dest[LINKS-1:0];

      sg_onehot_mux #(.N(LINKS), .WIDTH(LOAD_W)) u_direct (.data_i(loads_i), .select_i(direct), .data_o(direct_load));
    end else begin : gen_several_paths
      sg_link_choice #(.LINKS(LINKS), .SPREAD(SPREAD), .LOAD_W(LOAD_W)) u_direct (
        .allowed_i (for_dest[LINKS-1:0]),
        .loads_i   (loads_i),
        .draws_i   (draws[7:0]),
        .link_o    (direct),
        .load_o    (direct_load)
      );
    end
  endgenerate

  sg_link_choice #(.LINKS(LINKS), .SPREAD(SPREAD), .LOAD_W(LOAD_W)) u_detour (
    .allowed_i (METHOD == CLOS ? for_dest[(MASKS-1)*LINKS +: LINKS] & HIGHER : for_via[LINKS-1:0]),
    .loads_i   (loads_i),
    .draws_i   (draws[7:0]),
    .link_o    (detour),
    .load_o    (detour_load)
  );

  // A bypass serves if the hop to `via` and the hop after it are in one dimension, and the second leads back.
  reg [31:0]    direct_hops, first_hops, second_hops, at, by, to;
  reg [VCS-1:0] bypass;
  integer       d;
  always @* begin
    {direct_hops, first_hops, second_hops, at, by, to, bypass} = 0;
    for (d = 0; d < DIMENSIONS; d = d + 1) begin
      at = {{32-NODE_W{1'b0}}, here_i} / (CONCENTRATION * ARITY**d) % ARITY;
      by = {{32-NODE_W{1'b0}}, via_o} / (CONCENTRATION * ARITY**d) % ARITY;
      to = {{32-NODE_W{1'b0}}, dest_i} / (CONCENTRATION * ARITY**d) % ARITY;
      direct_hops = direct_hops + {31'd0, at != to};
      first_hops  = first_hops + {31'd0, at != by};
      second_hops = second_hops + {31'd0, by != to};
      if (by != to) bypass = {{VCS-1{1'b0}}, at != by && at != to && (at < by) == (to < by)} << 2 + to;
    end
    if (BYPASS == 0 || first_hops != 1) bypass = 0;
  end

  wire [31:0] shorter   = DIMENSIONS == 0 ? 1 : direct_hops;
  wire [31:0] longer    = DIMENSIONS == 0 ? 2 : METHOD == CLOS ? direct_hops + 1 : first_hops + second_hops;
  wire        quicker   = {{32-LOAD_W{1'b0}}, detour_load} * longer < {{32-LOAD_W{1'b0}}, direct_load} * shorter;
  wire        committed = METHOD == VALIANT || (METHOD != CLOS && !SOURCE);
  wire        outbound  = OUTBOUND && |detour && (committed || quicker);

  assign link_o     = outbound ? detour : direct;
  assign channels_o = !outbound ? SECOND[VCS-1:0] : |bypass ? bypass : FIRST[VCS-1:0];

  wire unused = &{1'b0, open_i, for_dest, for_via, drawn};

endmodule

`default_nettype wire
