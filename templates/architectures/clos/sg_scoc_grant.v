// sg_scoc_grant: the grant unit of one output group.
//
// In each cycle it may issue one grant, for the route of this timeslice. Of the free outputs that
// have a request, the one whose grant was accepted longest ago goes first. It also holds the
// settings of the group's output switch, and of the middle switches' links to it.
//
// With ROTATE, a refused output offers each free route before it repeats one. In the paper it tries
// again in every second cycle, and so may only ever see half of the routes.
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
  output wire [SIZE*GROUPS-1:0]    grant_o,     // registered
  input  wire                      accepted_i,  // with grant_o
  input  wire [SIZE-1:0]           release_i,   // the output's packet is about to end, if it has one
  input  wire [SIZE-1:0]           ending_i,    // its last beat arrives
  output wire [SIZE-1:0]           open_o,      // it could grant
  output reg  [SIZE-1:0]           connected_o, // beats that reach it are its own
  output reg  [SIZE*SOURCE_W-1:0]  sources_o,   // for each route, the input group
  output reg  [SIZE*INDEX_W-1:0]   routes_o     // for each output, the route
);

  reg [SIZE-1:0] issued_q;  // the output whose grant is out
  reg [SIZE-1:0] route_q;   // and its route
  reg [SIZE-1:0] busy_q, started_q;

  wire [SIZE-1:0]      asked, fresh, issue, taken;
  wire [SIZE*SIZE-1:0] holds;
  wire [GROUPS-1:0]    granted;
  wire [SOURCE_W-1:0]  source;
  wire [INDEX_W-1:0]   route;

  wire [SIZE-1:0] started = issued_q & {SIZE{accepted_i}};

  assign open_o = ~busy_q & room_i;

  sg_merge #(.N(SIZE), .WIDTH(SIZE)) u_taken (.data_i(holds), .data_o(taken));

  sg_scoc_ages #(.N(SIZE)) u_oldest_link (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .renew_i  (started),
    .sets_i   (asked & fresh & open_o & ~issued_q & {SIZE{~|(taken & route_i)}}),
    .oldest_o (issue)
  );

  sg_merge #(.N(SIZE), .WIDTH(GROUPS)) u_granted (.data_i(grant_o), .data_o(granted));
  sg_onehot_encoder #(.N(GROUPS)) u_source (.onehot_i(granted), .index_o(source));
  sg_onehot_encoder #(.N(SIZE)) u_route (.onehot_i(route_q), .index_o(route));

  always @(posedge clk_i) begin
    route_q <= route_i;
    if (rst_i) begin
      {issued_q, busy_q, started_q, connected_o} <= {4*SIZE{1'b0}};
    end else begin
      issued_q    <= issue;
      busy_q      <= started | busy_q & ~release_i;
      started_q   <= started;
      connected_o <= started_q | connected_o & ~ending_i;
    end
  end

  genvar n;
  generate
    for (n = 0; n < SIZE; n = n + 1) begin : gen_output
      reg [SIZE-1:0] tried_q;  // routes that it has offered in vain

      wire all_tried = &(tried_q | taken);

      assign asked[n] = |req_i[n*GROUPS +: GROUPS];
      assign fresh[n] = ROTATE == 0 || all_tried || !(|(tried_q & route_i));

      sg_scoc_output #(.GROUPS(GROUPS), .WEIGHT_W(INDEX_W), .WEIGHTAGE(WEIGHTAGE)) u_arbiter (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .req_i      (req_i[n*GROUPS +: GROUPS]),
        .weigh_i    (route_i[n]),
        .weight_i   (weight_i),
        .issue_i    (issue[n]),
        .grant_o    (grant_o[n*GROUPS +: GROUPS]),
        .accepted_i (accepted_i)
      );

      sg_onehot_decoder #(.N(SIZE)) u_holds (
        .valid_i  (busy_q[n]),
        .index_i  (routes_o[n*INDEX_W +: INDEX_W]),
        .onehot_o (holds[n*SIZE +: SIZE])
      );

      always @(posedge clk_i) begin
        if (rst_i || started[n]) tried_q <= {SIZE{1'b0}};
        else if (issue[n])       tried_q <= all_tried ? route_i : tried_q | route_i;

        if (started[n])               routes_o[n*INDEX_W +: INDEX_W]    <= route;
        if (accepted_i && route_q[n]) sources_o[n*SOURCE_W +: SOURCE_W] <= source;
      end
    end
  endgenerate

endmodule

`default_nettype wire
