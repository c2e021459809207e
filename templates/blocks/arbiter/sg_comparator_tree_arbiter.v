// sg_comparator_tree_arbiter: grants the request of largest weight; of equals, the
// lowest-numbered.
//
// The binary comparator tree that Yang et al., "Programmable weighted arbiters for
// constructing switch schedulers", 2004, compare their designs with. gnt_o follows
// req_i and weight_i in the same cycle and is one-hot or zero. A request starves for
// as long as another one beats it.
`default_nettype none

module sg_comparator_tree_arbiter #(
  parameter integer N = 4,        // requesters, 1 or more
  parameter integer WEIGHT_W = 1  // bits per weight
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  // A knockout: each match leaves its winner's entry at the lower of its two places.
  reg [N*WEIGHT_W-1:0] weight;
  reg [N-1:0]          present, undefeated;
  reg                  upper_wins;
  integer half, low, i;

  always @* begin
    weight     = weight_i;
    present    = req_i;
    undefeated = req_i;
    upper_wins = 1'b0;
    for (half = 1; half < N; half = 2 * half)
      for (low = 0; low + half < N; low = low + 2 * half) begin
        upper_wins = present[low+half] && (!present[low]
                  || weight[(low+half)*WEIGHT_W +: WEIGHT_W] > weight[low*WEIGHT_W +: WEIGHT_W]);
        weight[low*WEIGHT_W +: WEIGHT_W] = upper_wins ? weight[(low+half)*WEIGHT_W +: WEIGHT_W]
                                                      : weight[low*WEIGHT_W +: WEIGHT_W];
        present[low] = present[low] | present[low+half];
        for (i = low; i < low + 2 * half && i < N; i = i + 1)
          undefeated[i] = undefeated[i] & (upper_wins == (i >= low + half));
      end
  end

  assign gnt_o = undefeated;

  wire unused = &{1'b0, clk_i, rst_i, accept_i, upper_wins};

endmodule

`default_nettype wire
