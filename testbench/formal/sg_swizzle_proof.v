// sg_swizzle_proof: a column's priorities are always the total order that the
// paper's updates give, and LRG passes a held request over at most N-1 times.
//
// The model is a rank for each input, moved by arithmetic. The solver picks the
// requests, so a column that always offers the highest rank among them holds that very
// order. It also picks the policy and the reference, anew in every cycle.
`default_nettype none

module sg_swizzle_proof #(
  parameter N = 4,  // 2 or more
  parameter ROTATES = 0,
  parameter INDEX_W = $clog2(N)  // derived
) (
  input  wire               clk_i,
  input  wire               rst_i,
  input  wire [N-1:0]       req_i,
  input  wire [N-1:0]       last_i,
  input  wire [N*2-1:0]     level_i,
  input  wire               take_i,
  input  wire [2:0]         policy_i,
  input  wire [INDEX_W-1:0] reference_i,
  input  wire [INDEX_W-1:0] watch_i  // read during reset
);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  wire [N-1:0]       offer;
  wire               free;
  wire [2:0]         policy = ROTATES ? {2'b01, policy_i[0]} : policy_i;
  wire [INDEX_W-1:0] pivot = reference_i < N ? reference_i : 0;

  sg_swizzle_column #(.N(N), .WIDTH(1), .LEVELS(4), .ROTATES(ROTATES)) u_dut (
    .clk_i       (clk_i),
    .rst_i       (rst),
    .req_i       (req_i),
    .last_i      (last_i),
    .level_i     (level_i),
    .offer_o     (offer),
    .take_i      (take_i),
    .policy_i    (policy),
    .reference_i (pivot),
    .freeze_i    (1'b0),
    .owner_o     (),
    .data_i      ({N{1'b0}}),
    .data_o      (),
    .free_o      (free)
  );

  reg [N*INDEX_W-1:0] rank_q, rank_d;  // N-1 is first
  reg [INDEX_W-1:0]   winner_rank, pivot_rank, from, to, rank;
  reg [N-1:0]         best, ranks_used;
  reg                 outranked;       // the watched request, by a higher level
  reg [INDEX_W-1:0]   watched_q;
  reg [INDEX_W:0]     passed_q;
  integer i, j;

  always @* begin
    best        = req_i;
    ranks_used  = 0;
    winner_rank = 0;
    outranked   = 1'b0;
    for (i = 0; i < N; i = i + 1) begin
      ranks_used = ranks_used | 1 << rank_q[i*INDEX_W +: INDEX_W];
      if (offer[i]) winner_rank = rank_q[i*INDEX_W +: INDEX_W];
      if (req_i[i] && level_i[i*2 +: 2] > level_i[watched_q*2 +: 2]) outranked = 1'b1;
      for (j = 0; j < N; j = j + 1)
        if (req_i[j] && {level_i[j*2 +: 2], rank_q[j*INDEX_W +: INDEX_W]}
                      > {level_i[i*2 +: 2], rank_q[i*INDEX_W +: INDEX_W]}) best[i] = 1'b0;
    end

    // But for swap and reverse, one input moves and those that it passes close the gap.
    pivot_rank = rank_q[pivot*INDEX_W +: INDEX_W];
    from = policy == 2 ? N - 1 : policy == 3 ? 0 : winner_rank;
    case (policy)
      0, 2:    to = 0;
      1, 3:    to = N - 1;
      6:       to = pivot_rank < from ? pivot_rank : from;
      7:       to = pivot_rank > from ? pivot_rank : from;
      default: to = pivot_rank;
    endcase
    for (i = 0; i < N; i = i + 1) begin
      rank = rank_q[i*INDEX_W +: INDEX_W];
      if (policy == 5)                  rank = N - 1 - rank;
      else if (rank == from)              rank = to;
      else if (policy == 4)             rank = rank == to ? from : rank;
      else if (rank >= to && rank < from) rank = rank + 1'b1;
      else if (rank <= to && rank > from) rank = rank - 1'b1;
      rank_d[i*INDEX_W +: INDEX_W] = rank;
    end
  end

  wire starts  = take_i && free && |offer;
  wire waiting = req_i[watched_q] && !outranked && !offer[watched_q] && policy == 0;

  always @(posedge clk_i) begin
    if (rst) for (i = 0; i < N; i = i + 1) rank_q[i*INDEX_W +: INDEX_W] <= N - 1 - i;
    else if (take_i && |(offer & last_i)) rank_q <= rank_d;
    if (rst) watched_q <= watch_i < N ? watch_i : 0;
    if (rst || !waiting) passed_q <= 0;
    else if (starts)     passed_q <= passed_q + 1'b1;
  end

  always @* if (!rst) begin
    order_is_total:       assert (&ranks_used);
    first_in_order_wins:  assert (!free || offer == best);
    lrg_wait_is_bounded:  assert (passed_q <= N - 1);
    all_others_go_first:  cover (ROTATES || passed_q == N - 1);
    order_turns_around:   cover (rank_q[0 +: INDEX_W] == 0 && (ROTATES || rank_q[N*INDEX_W-1 -: INDEX_W] == N-1));
  end

endmodule

`default_nettype wire
