// sg_tree_round_robin_arbiter: grants one of N requesters in rotating order, in
// two levels.
//
// The same grants as the parallel-prefix round robin, cycle for cycle. Groups of
// about sqrt(N) requesters each pick a candidate while a root picks the group. The
// root stays with a group until its pointer has passed the last member, so shares
// are equal however the requests are spread over the groups. A held request waits
// for at most N-1 accepted grants.
`default_nettype none

module sg_tree_round_robin_arbiter #(
  parameter integer N = 4,        // requesters, 1 or more
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1  // bits per weight; this policy reads none
`endif
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
`ifndef WITHOUT_WEIGHT_W
  input  wire [N*WEIGHT_W-1:0] weight_i,
`endif
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  localparam SIZE   = 1 << ($clog2(N) / 2);
  localparam GROUPS = (N + SIZE - 1) / SIZE;

  reg  [GROUPS-1:0] groups_ahead_q;  // groups above the last winner's
  wire [GROUPS-1:0] groups_ahead_d;
  wire [GROUPS-1:0] group_req, group_gnt;
  wire [GROUPS-1:0] unfinished;      // the last winner's group, if a higher member asks

  wire moves = accept_i && (|group_req);

  sg_rotating_pick #(.N(GROUPS)) u_root (
    .req_i   (group_req),
    .ahead_i (groups_ahead_q | unfinished),
    .gnt_o   (group_gnt),
    .ahead_o (groups_ahead_d)
  );

  always @(posedge clk_i) begin
    if (rst_i)         groups_ahead_q <= {GROUPS{1'b0}};
    else if (accept_i) groups_ahead_q <= groups_ahead_d;
  end

  genvar g;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : gen_group
      localparam MEMBERS = (g == GROUPS - 1) ? N - g * SIZE : SIZE;

      reg  [MEMBERS-1:0] ahead_q;  // members above the last winner; zero in other groups
      wire [MEMBERS-1:0] ahead_d, candidate;
      wire [MEMBERS-1:0] req = req_i[g*SIZE +: MEMBERS];

      sg_rotating_pick #(.N(MEMBERS)) u_leaf (
        .req_i   (req),
        .ahead_i (ahead_q),
        .gnt_o   (candidate),
        .ahead_o (ahead_d)
      );

      assign group_req[g]  = |req;
      assign unfinished[g] = |(req & ahead_q);
      assign gnt_o[g*SIZE +: MEMBERS] = candidate & {MEMBERS{group_gnt[g]}};

      always @(posedge clk_i) begin
        if (rst_i) ahead_q <= {MEMBERS{1'b0}};
        else       ahead_q <= ahead_d & {MEMBERS{accept_i && group_gnt[g]}} | ahead_q & {MEMBERS{!moves}};
      end
    end
  endgenerate
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
