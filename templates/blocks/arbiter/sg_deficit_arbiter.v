// sg_deficit_arbiter: a round robin among the requesters that have some of their quantum left, so that
// they get equal shares of what the weights count, whatever each grant costs.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. If all who ask have spent their quanta,
// a new round begins, and one that it lets start wins if there is one. See sg_deficits.
`default_nettype none

module sg_deficit_arbiter #(
  parameter integer N        = 4,   // requesters, 1 or more
  parameter integer WEIGHT_W = 1,
  parameter integer METERED  = 0,   // weight_i is 0: what a grant would cost, 1: what is spent in this cycle
  parameter integer DEBT_W   = 11,  // bits of the most that a requester can overdraw
  parameter integer QUANTUM  = 16,  // these three: see sg_deficits
  parameter integer LISTED   = 1,
  parameter [LISTED*8-1:0] SHARES = 1
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  wire [N-1:0]          solvent, near;
  wire [N*WEIGHT_W-1:0] cost;
  reg  [N-1:0]          spent_q;  // it paid in the cycle before, and so is still at work

  genvar n;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_cost
      assign cost[n*WEIGHT_W +: WEIGHT_W] =
          weight_i[n*WEIGHT_W +: WEIGHT_W] & {WEIGHT_W{METERED != 0 || accept_i && gnt_o[n]}};

      always @(posedge clk_i) spent_q[n] <= !rst_i && METERED != 0 && cost[n*WEIGHT_W];
    end
  endgenerate

  sg_deficits #(
    .N       (N),
    .COST_W  (WEIGHT_W),
    .SPENT_W ((DEBT_W > WEIGHT_W ? DEBT_W : WEIGHT_W) + 1),
    .QUANTUM (QUANTUM),
    .LISTED  (LISTED),
    .SHARES  (SHARES)
  ) u_accounts (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .asks_i    (METERED != 0 || accept_i ? req_i | spent_q : {N{1'b0}}),
    .cost_i    (cost),
    .near_o    (near),
    .solvent_o (solvent)
  );

  sg_round_robin_arbiter #(.N(N)) u_turns (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (|(req_i & solvent) ? req_i & solvent : |(req_i & near) ? req_i & near : req_i),
    .accept_i (accept_i),
    .gnt_o    (gnt_o)
  );

endmodule

`default_nettype wire
