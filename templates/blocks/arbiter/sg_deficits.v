// sg_deficits: the accounts of a deficit round robin, after Shreedhar and Varghese, "Efficient Fair
// Queuing Using Deficit Round Robin", 1996.
//
// The paper knows a packet's length before it starts. Here a requester pays as it sends, and may start
// while it has spent less than its quantum. What it overdraws counts against the next rounds. A round
// begins in every cycle in which somebody asks and all who ask have spent theirs. An idle requester
// saves up one quantum at most.
`default_nettype none

module sg_deficits #(
  parameter integer N       = 4,
  parameter integer COST_W  = 1,
  parameter integer SPENT_W = 12,  // more bits than a cost or a quantum; an account stops at its limit
  parameter integer QUANTUM = 16,
  parameter integer LISTED  = 1,   // entries in SHARES; further requesters have a share of 1
  parameter [LISTED*8-1:0] SHARES = 1  // a byte for each: its quanta in a round
) (
  input  wire                clk_i,
  input  wire                rst_i,     // synchronous, active high
  input  wire [N-1:0]        asks_i,
  input  wire [N*COST_W-1:0] cost_i,    // what each spends in this cycle
  output wire [N-1:0]        near_o,    // the next round will let it start
  output wire [N-1:0]        solvent_o  // registered: it may start
);

  wire renews = |asks_i && ~|(asks_i & solvent_o);

  genvar n;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_account
      localparam [31:0] GIVEN = QUANTUM * (n < LISTED ? {24'd0, SHARES[n % LISTED * 8 +: 8]} : 32'd1);
      localparam [31:0] FRESH = -GIVEN;

      // What it has spent beyond its quantum, in two's complement.
      reg  [SPENT_W:0] over_q;
      wire             solvent = over_q[SPENT_W];
      wire             limited = !solvent && over_q[SPENT_W-1];
      wire [SPENT_W:0] cost    = {{SPENT_W+1-COST_W{1'b0}}, cost_i[n*COST_W +: COST_W] & {COST_W{!limited}}};
      wire [SPENT_W:0] renewed = (solvent ? {SPENT_W+1{1'b0}} : over_q) + FRESH[SPENT_W:0];

      always @(posedge clk_i) over_q <= rst_i ? FRESH[SPENT_W:0] : (renews ? renewed : over_q) + cost;

      assign solvent_o[n] = solvent;
      assign near_o[n]    = renewed[SPENT_W];
    end
  endgenerate

endmodule

`default_nettype wire
