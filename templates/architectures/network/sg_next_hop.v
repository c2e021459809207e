// sg_next_hop: turns a packet's route into the outputs that it may take from one input of a router. Combinational.
//
// A route is a destination, with two-phase routing behind the endpoint to go by. The slot sg_route chooses the link.
// With SEQUENTIAL, each input sees the loads with what those before it have taken in this cycle.
`default_nettype none

module sg_next_hop #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer OUTS    = 5,  // channels, numbered link*VCS + channel, and then the endpoints
  parameter integer SPREAD  = 1,
  parameter integer TABLE_W = 16,
  parameter integer NODE_W  = 4,
  parameter integer ROUTE_W = 4,
  parameter integer LOAD_W  = 1,
  parameter integer MASKS   = 1,
  parameter integer COPIES  = 1,  // above 1, a hash of the destination picks among so many runs of CLASSES channels
  parameter integer CLASSES = 1,
  parameter integer SEQUENTIAL = 0
) (
  input  wire                    clk_i,
  input  wire                    rst_i,     // synchronous, active high
  input  wire [NODE_W-1:0]       here_i,    // this router's first endpoint
  input  wire [TABLE_W-1:0]      table_i,
  input  wire [OUTS-1:0]         turns_i,   // where this input may go on to
  input  wire [ROUTE_W-1:0]      route_i,
  output wire [ROUTE_W-1:0]      route_o,   // for the next router
  output wire [ROUTE_W-1:0]      rest_o,    // the destinations that need another copy
  output wire [LINKS-1:0]        link_o,
  output wire [OUTS-1:0]         wanted_o,  // any one of these will do
  output wire [OUTS-1:0]         escape_o,  // the same for a packet that has waited; zero for no change
  input  wire [LINKS*LOAD_W-1:0] loads_i,
  input  wire [LINKS-1:0]        taken_i,
  output wire [LINKS*LOAD_W-1:0] loads_o    // as the next input sees them
);

  localparam CHANNELS = LINKS * VCS;
  localparam EXITS    = OUTS - CHANNELS;
  localparam EXIT_W   = EXITS < 2 ? 1 : $clog2(EXITS) < NODE_W ? $clog2(EXITS) : NODE_W;
  localparam HASH_W   = COPIES > 1 ? $clog2(COPIES) : 1;

  wire [NODE_W-1:0] dest = route_i[NODE_W-1:0];
  wire [NODE_W-1:0] via;
  wire [LINKS-1:0]  open, escape;
  wire [VCS-1:0]    channels, copy;
  wire [HASH_W-1:0] hash;

  sg_route #(
    .PORT    (PORT),
    .LINKS   (LINKS),
    .VCS     (VCS),
    .SPREAD  (SPREAD),
    .ENTRIES (TABLE_W / (NODE_W + MASKS*LINKS)),
    .MASKS   (MASKS),
    .NODE_W  (NODE_W),
    .LOAD_W  (LOAD_W)
  ) u_route (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .here_i     (here_i),
    .table_i    (table_i),
    .open_i     (open),
    .loads_i    (loads_i),
    .dest_i     (dest),
    .via_i      (route_i[ROUTE_W-1 -: NODE_W]),
    .via_o      (via),
    .link_o     (link_o),
    .channels_o (channels),
    .escape_o   (escape)
  );

  sg_fold #(.WIDTH(NODE_W), .FOLDED_W(HASH_W)) u_hash (.bits_i(dest), .folded_o(hash));

  wire [2*NODE_W-1:0] route = {via, dest};
  wire [EXIT_W-1:0]   exit  = dest[EXIT_W-1:0] - here_i[EXIT_W-1:0];

  assign route_o = route[ROUTE_W-1:0];
  assign rest_o  = {ROUTE_W{1'b0}};

  genvar n;
  generate
    for (n = 0; n < VCS; n = n + 1) begin : gen_channel
      assign copy[n] = COPIES == 1 || {{32-HASH_W{1'b0}}, hash} % COPIES == n / CLASSES % COPIES;
    end

    for (n = 0; n < LINKS; n = n + 1) begin : gen_link
      wire [VCS-1:0]    turns = turns_i[n*VCS +: VCS];
      wire [LOAD_W-1:0] load  = loads_i[n*LOAD_W +: LOAD_W];

      assign open[n]                     = |turns;
      assign wanted_o[n*VCS +: VCS]      = link_o[n] ? turns & channels & copy : {VCS{1'b0}};
      assign escape_o[n*VCS +: VCS]      = escape[n] ? turns : {VCS{1'b0}};
      assign loads_o[n*LOAD_W +: LOAD_W] = SEQUENTIAL != 0 && taken_i[n] && !(&load) ? load + 1'b1 : load;
    end

    for (n = 0; n < EXITS; n = n + 1) begin : gen_exit
      assign wanted_o[CHANNELS + n] = turns_i[CHANNELS + n] && link_o == 0 && (EXITS == 1 || {{32-EXIT_W{1'b0}}, exit} == n);
      assign escape_o[CHANNELS + n] = 1'b0;
    end
  endgenerate

  wire unused = ^{route, exit};

endmodule

`default_nettype wire
