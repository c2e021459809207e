// sg_weighted_round_robin_arbiter: rotates among N requesters, giving each its
// share of grants in a row.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. A turn ends when its
// share is used or another requester is served; nothing is saved up for later. A held
// request waits for at most as many accepted grants as the others' shares add up to.
`default_nettype none

module sg_weighted_round_robin_arbiter #(
  parameter integer N = 4,         // requesters, 1 or more
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1,  // bits per weight; this policy reads none
`endif
  parameter integer LISTED = 4,    // entries in SHARES; further requesters have a share of 1
  parameter integer SHARE_W = 2,   // bits per entry
  parameter SHARES = 8'h57  // requester 0 in the low bits; each 1 or more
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

  localparam [SHARE_W-1:0] ONE = 1;

  reg  [N-1:0]       last_q;  // the last winner
  reg  [SHARE_W-1:0] left_q;  // grants left in its turn
  wire [N-1:0]       next;

  wire stays = (|left_q) && (|(req_i & last_q));

  sg_round_robin_arbiter #(.N(N)) u_turns (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .accept_i (accept_i && !stays),
    .gnt_o    (next)
  );

  assign gnt_o = stays ? last_q : next;

  reg [SHARE_W-1:0] further;  // the next requester's share, less its first grant
  integer i;

  always @* begin
    further = {SHARE_W{1'b0}};
    for (i = 0; i < N && i < LISTED; i = i + 1)
      further = further | {SHARE_W{next[i]}} & (SHARES[i*SHARE_W +: SHARE_W] - ONE);
  end

  always @(posedge clk_i) begin
    if (rst_i) begin
      last_q <= {N{1'b0}};
      left_q <= {SHARE_W{1'b0}};
    end else if (accept_i && (|req_i)) begin
      last_q <= gnt_o;
      left_q <= stays ? left_q - ONE : further;
    end
  end
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
