// sg_scoc_accept: the accept unit of one input group.
//
// If the route of the grants is free here too, one of the inputs that can use a grant may accept it.
// It also holds the settings of the group's input switch, which has a feed for each transfer.
`default_nettype none

module sg_scoc_accept #(
  parameter integer SIZE      = 2,  // ports in a group, 2 or more
  parameter integer TRANSFERS = 1,  // of each input
  parameter integer GROUPS    = 2,  // output groups
  parameter integer DEST_W    = 2,
  parameter integer FEED_W    = $clog2(SIZE*TRANSFERS)  // derived
) (
  input  wire                      clk_i,
  input  wire                      rst_i,       // synchronous, active high
  input  wire [SIZE-1:0]           route_i,     // one-hot: the timeslice of the grants' requests
  output reg                       open_o,      // that route is free
  input  wire [SIZE-1:0]           accept_i,    // the input that accepts, if any
  input  wire [SIZE*DEST_W-1:0]    dest_i,      // each input's choice of output
  input  wire [SIZE*TRANSFERS-1:0] transfer_i,  // and of transfer
  output reg  [GROUPS-1:0]         accepted_o,  // in the cycle after: the output group, if any
  input  wire [SIZE*TRANSFERS-1:0] release_i,   // see sg_scoc_transfer
  output reg  [SIZE-1:0]           release_o,   // in the cycle after, on that transfer's route
  output wire [SIZE-1:0]           soon_o,      // the route should be free in two cycles
  output wire [SIZE*FEED_W-1:0]    setting_o    // from the cycle after accept_i: each route's feed
);

  localparam FEEDS   = SIZE * TRANSFERS;
  localparam GROUP_W = GROUPS > 1 ? $clog2(GROUPS) : 1;

  reg [SIZE-1:0] taken_q;

  wire [SIZE*GROUPS-1:0] choices;
  wire [GROUPS-1:0]      accepted;
  wire [FEEDS-1:0]       feed;

  wire [SIZE-1:0] earlier = {route_i[0], route_i[SIZE-1:1]};
  wire [SIZE-1:0] later   = {route_i[SIZE-2:0], route_i[SIZE-1]};
  wire [SIZE-1:0] claimed = earlier & {SIZE{|accepted_o}};

  sg_onehot_mux #(.N(SIZE), .WIDTH(GROUPS)) u_accepted (.data_i(choices), .select_i(accept_i), .data_o(accepted));

  assign soon_o = ~claimed & (~taken_q | release_o);

  always @(posedge clk_i) begin
    accepted_o <= rst_i ? {GROUPS{1'b0}} : accepted;
    taken_q    <= rst_i ? {SIZE{1'b0}} : ~soon_o;
    open_o     <= !(|((taken_q | claimed) & later));
  end

  genvar n;
  generate
    for (n = 0; n < SIZE; n = n + 1) begin : gen_input
      wire [GROUP_W-1:0]      group;
      wire [$clog2(SIZE)-1:0] unused_place;

      sg_clos_address #(.RADIX(SIZE), .DEST_W(DEST_W), .GROUP_W(GROUP_W)) u_address (
        .dest_i  (dest_i[n*DEST_W +: DEST_W]),
        .group_o (group),
        .place_o (unused_place)
      );

      sg_onehot_decoder #(.N(GROUPS))
          u_choice (.valid_i(1'b1), .index_i(group), .onehot_o(choices[n*GROUPS +: GROUPS]));

      assign feed[n*TRANSFERS +: TRANSFERS] = transfer_i[n*TRANSFERS +: TRANSFERS] & {TRANSFERS{accept_i[n]}};
    end

    for (n = 0; n < SIZE; n = n + 1) begin : gen_route
      reg [FEEDS-1:0] owner_q;

      always @(posedge clk_i) begin
        if (route_i[n] && open_o) owner_q <= feed;
        release_o[n] <= |(owner_q & release_i);
      end

      sg_onehot_encoder #(.N(FEEDS)) u_setting (.onehot_i(owner_q), .index_o(setting_o[n*FEED_W +: FEED_W]));
    end
  endgenerate

endmodule

`default_nettype wire
