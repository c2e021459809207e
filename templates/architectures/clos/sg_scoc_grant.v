// sg_scoc_grant: the grant unit of one output group.
//
// In each cycle it may issue one grant, for the route of this timeslice. Of the free outputs that
// have a request, the one whose grant was accepted longest ago goes first. It also holds the
// settings of the group's output switch, and of the middle switches' links to it.
//
// With ROTATE, a refused output offers each free route before it repeats one. In the paper it tries
// again in every second cycle, and so may only ever see half of the routes. Those may be held for
// ever, so an output that the guard keeps for a senior always rotates.
`default_nettype none

module sg_scoc_grant #(
  parameter integer SIZE      = 2,  // ports in a group, 2 or more
  parameter integer GROUPS    = 2,  // input groups
  parameter integer WEIGHTAGE = 1,
  parameter integer ROTATE    = 1,
  parameter integer INDEX_W   = $clog2(SIZE),                    // derived
  parameter integer SOURCE_W  = GROUPS > 1 ? $clog2(GROUPS) : 1  // derived
) (
  input  wire                      clk_i,
  input  wire                      rst_i,       // synchronous, active high
  input  wire [SIZE-1:0]           route_i,     // one-hot: the timeslice of the requests
  input  wire [SIZE*GROUPS-1:0]    req_i,       // bit output*GROUPS + group
  input  wire [GROUPS*INDEX_W-1:0] weight_i,    // for the output that route_i numbers
  input  wire [SIZE-1:0]           room_i,      // the output can take a packet
  input  wire [SIZE-1:0]           kept_i,      // see sg_starvation_guard
  output wire [SIZE*GROUPS-1:0]    grant_o,     // registered
  input  wire [GROUPS-1:0]         accepted_i,  // in the cycle after grant_o
  output wire [SIZE-1:0]           started_o,   // with accepted_i: the output of that grant
  input  wire [GROUPS*SIZE-1:0]    release_i,   // bit group*SIZE + route: its packet is about to end
  output wire [SIZE-1:0]           open_o,      // the output could grant
  output reg  [SIZE*SOURCE_W-1:0]  sources_o,   // from the cycle after accepted_i: each route's input group
  output wire [SIZE*INDEX_W-1:0]   routes_o     // and each output's route
);

  reg [SIZE-1:0] issued_q;    // the output whose grant is out
  reg [SIZE-1:0] answered_q;  // the one that hears of its grant now
  reg [SIZE-1:0] route_q, answered_route_q;
  reg [SIZE-1:0] busy_q, fresh_q;
  reg [SIZE-1:0] taken_q;     // routes
  reg            free_q;      // that of route_i is not

  wire [SIZE-1:0]        asked, issue, freed, released;
  wire [SIZE*GROUPS-1:0] releases;
  wire [SOURCE_W-1:0]    source;

  wire            accepted   = |accepted_i;
  wire [SIZE-1:0] next_route = {route_i[SIZE-2:0], route_i[SIZE-1]};
  wire [SIZE-1:0] claimed    = answered_route_q & {SIZE{accepted}};
  wire [SIZE-1:0] taken_d    = claimed | taken_q & ~freed;

  // Of two routes, the one that is claimed now is the one of this timeslice.
  wire free = free_q && !(SIZE == 2 && accepted);

  assign started_o = answered_q & {SIZE{accepted}};
  assign open_o    = ~busy_q & room_i;

  sg_scoc_ages #(.N(SIZE)) u_oldest_link (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .renew_i  (started_o),
    .set_i    (asked & fresh_q & open_o & ~issued_q & ~started_o & {SIZE{free}}),
    .oldest_o (issue)
  );

  sg_transpose #(.ROWS(GROUPS), .COLUMNS(SIZE)) u_releases (.rows_i(release_i), .columns_o(releases));
  sg_onehot_encoder #(.N(GROUPS)) u_source (.onehot_i(accepted_i), .index_o(source));

  always @(posedge clk_i) begin
    {answered_route_q, route_q} <= {route_q, route_i};
    answered_q <= issued_q;
    free_q     <= !rst_i && !(|(taken_d & next_route));
    if (rst_i) begin
      {issued_q, busy_q, taken_q} <= {3*SIZE{1'b0}};
    end else begin
      issued_q <= issue;
      busy_q   <= started_o | busy_q & ~released;
      taken_q  <= taken_d;
    end
  end

  genvar n;
  generate
    for (n = 0; n < SIZE; n = n + 1) begin : gen_route
      sg_mux #(.N(GROUPS), .WIDTH(1)) u_freed (
        .data_i  (releases[n*GROUPS +: GROUPS]),
        .index_i (sources_o[n*SOURCE_W +: SOURCE_W]),
        .data_o  (freed[n])
      );

      always @(posedge clk_i) if (claimed[n]) sources_o[n*SOURCE_W +: SOURCE_W] <= source;
    end

    for (n = 0; n < SIZE; n = n + 1) begin : gen_output
      reg [SIZE-1:0] held_q;   // its packet's route
      reg [SIZE-1:0] tried_q;  // routes that it has offered in vain
      reg            again_q;  // it had tried all that were free

      wire [SIZE-1:0] tried     = issued_q[n] ? tried_q & {SIZE{!again_q}} | route_q : tried_q;
      wire            all_tried = &(tried | taken_q);

      assign asked[n]    = |req_i[n*GROUPS +: GROUPS];
      assign released[n] = |(held_q & freed);

      sg_scoc_output #(.GROUPS(GROUPS), .WEIGHT_W(INDEX_W), .WEIGHTAGE(WEIGHTAGE)) u_arbiter (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .req_i      (req_i[n*GROUPS +: GROUPS]),
        .weigh_i    (route_i[n]),
        .weight_i   (weight_i),
        .issue_i    (issue[n]),
        .grant_o    (grant_o[n*GROUPS +: GROUPS]),
        .accepted_i (started_o[n])
      );

      sg_onehot_encoder #(.N(SIZE)) u_route (.onehot_i(held_q), .index_o(routes_o[n*INDEX_W +: INDEX_W]));

      always @(posedge clk_i) begin
        tried_q    <= (rst_i || started_o[n]) ? {SIZE{1'b0}} : tried;
        again_q    <= &(tried_q | taken_q);
        fresh_q[n] <= (ROTATE == 0 && !kept_i[n]) || all_tried || !(|(tried & next_route));
        if (started_o[n]) held_q <= answered_route_q;
      end
    end
  endgenerate

endmodule

`default_nettype wire
