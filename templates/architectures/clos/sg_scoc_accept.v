// sg_scoc_accept: the accept unit of one input group.
//
// If the route of the grants is free here too, one of the inputs that can use a grant may accept it.
// It also holds the settings of the group's input switch.
`default_nettype none

module sg_scoc_accept #(
  parameter integer SIZE    = 2,  // ports in a group, 2 or more
  parameter integer GROUPS  = 2,  // output groups
  parameter integer DEST_W  = 2,
  parameter integer INDEX_W = $clog2(SIZE)  // derived
) (
  input  wire                    clk_i,
  input  wire                    rst_i,       // synchronous, active high
  input  wire [SIZE-1:0]         route_i,     // one-hot: the timeslice of the grants' requests
  input  wire [SIZE-1:0]         offer_i,     // the input can use a grant
  input  wire [SIZE*DEST_W-1:0]  dest_i,      // that of this output
  output wire [SIZE-1:0]         able_o,      // the inputs that may be drawn
  input  wire [SIZE-1:0]         accept_i,    // the one that accepts, if any
  output wire [GROUPS-1:0]       accepted_o,  // one-hot or zero: its output group
  input  wire [SIZE-1:0]         soon_i,      // the input's packet is about to end
  input  wire [SIZE-1:0]         release_i,   // it ends within two cycles
  output wire [SIZE-1:0]         soon_o,      // the route should be free in two cycles
  output reg  [SIZE*INDEX_W-1:0] owners_o     // for each route, the input
);

  localparam GROUP_W = GROUPS > 1 ? $clog2(GROUPS) : 1;

  reg [SIZE-1:0] taken_q;     // routes
  reg [SIZE-1:0] released_q;  // inputs

  wire [SIZE-1:0]    freed;
  wire [DEST_W-1:0]  dest;
  wire [GROUP_W-1:0] group;
  wire [INDEX_W-1:0] winner, unused_place;

  assign able_o = offer_i & {SIZE{~|(taken_q & route_i)}};

  sg_onehot_encoder #(.N(SIZE)) u_winner (.onehot_i(accept_i), .index_o(winner));
  sg_onehot_mux #(.N(SIZE), .WIDTH(DEST_W)) u_dest (.data_i(dest_i), .select_i(accept_i), .data_o(dest));

  sg_clos_address #(.RADIX(SIZE), .DEST_W(DEST_W), .GROUP_W(GROUP_W)) u_address (
    .dest_i  (dest),
    .group_o (group),
    .place_o (unused_place)
  );

  sg_onehot_decoder #(.N(GROUPS)) u_accepted (.valid_i(|accept_i), .index_i(group), .onehot_o(accepted_o));

  wire [SIZE-1:0] claimed = route_i & {SIZE{|accept_i}};

  always @(posedge clk_i) begin
    taken_q    <= rst_i ? {SIZE{1'b0}} : claimed | taken_q & ~freed;
    released_q <= release_i;
  end

  genvar r;
  generate
    for (r = 0; r < SIZE; r = r + 1) begin : gen_route
      wire [INDEX_W-1:0] owner = owners_o[r*INDEX_W +: INDEX_W];

      assign freed[r]  = released_q[owner];
      assign soon_o[r] = !taken_q[r] || soon_i[owner];

      always @(posedge clk_i) if (claimed[r]) owners_o[r*INDEX_W +: INDEX_W] <= winner;
    end
  endgenerate

endmodule

`default_nettype wire
