// sg_tree_hop: stands in for sg_next_hop where a route is a mask of destinations. It splits off those behind one
// output, and leaves the rest for further copies. Combinational.
//
// The table has a mask for each link: the destinations that lie behind it.
`default_nettype none

module sg_tree_hop #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer OUTS    = 5,  // channels, numbered link*VCS + channel, and then the endpoints
  parameter integer SPREAD  = 1,
  parameter integer TABLE_W = 16,
  parameter integer NODE_W  = 4,
  parameter integer ROUTE_W = 4,
  parameter integer LOAD_W  = 1,
  parameter integer COPIES  = 1,  // above 1, the input's number picks among so many runs of CLASSES channels
  parameter integer CLASSES = 1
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

  localparam PORTS = OUTS - LINKS*VCS + LINKS;
  localparam [ROUTE_W-1:0] LOWEST = 1;

  wire [PORTS*ROUTE_W-1:0] behind;
  wire [PORTS-1:0]         needed, later;
  wire [PORTS-1:0]         chosen = needed & ~later;
  wire [ROUTE_W-1:0]       served;
  wire [VCS-1:0]           copy;

  genvar n;
  generate
    for (n = 0; n < VCS; n = n + 1) begin : gen_channel
      assign copy[n] = (PORT + PORT / VCS) % COPIES == n / CLASSES % COPIES;
    end

    for (n = 0; n < PORTS; n = n + 1) begin : gen_port
      if (n < LINKS) begin : gen_link
        assign behind[n*ROUTE_W +: ROUTE_W] = table_i[n*ROUTE_W +: ROUTE_W];
        assign wanted_o[n*VCS +: VCS]       = chosen[n] ? turns_i[n*VCS +: VCS] & copy : {VCS{1'b0}};
      end else begin : gen_exit
        localparam OUT = LINKS*VCS + n - LINKS;

        assign behind[n*ROUTE_W +: ROUTE_W] = turns_i[OUT] ? LOWEST << n - LINKS << here_i : {ROUTE_W{1'b0}};
        assign wanted_o[OUT]                = chosen[n];
      end

      assign needed[n] = |(route_i & behind[n*ROUTE_W +: ROUTE_W]);
    end
  endgenerate

  sg_any_below #(.N(PORTS)) u_order (.bits_i(needed), .below_o(later));
  sg_onehot_mux #(.N(PORTS), .WIDTH(ROUTE_W)) u_served (.data_i(behind), .select_i(chosen), .data_o(served));

  assign route_o  = route_i & served;
  assign rest_o   = route_i & ~served;
  assign link_o   = chosen[LINKS-1:0];
  assign escape_o = {OUTS{1'b0}};
  assign loads_o  = loads_i;

  wire unused = &{1'b0, clk_i, rst_i, here_i, taken_i, SPREAD == 0};

endmodule

`default_nettype wire
