// sg_random_arbiter: grants one of the current requesters, each as likely as the next.
//
// gnt_o follows req_i in the same cycle and is one-hot or zero. The requesters are
// counted and a random fraction of the count names the winner. (A random pointer
// would be cheaper, but favours whoever follows a run of idle requesters.) Chances
// differ from equal by less than 1 part in 256. A new number is drawn after each
// accepted grant. A request is served with probability 1, but within no fixed bound.
`default_nettype none

module sg_random_arbiter #(
  parameter integer N = 4,         // requesters, 1 or more
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1,  // bits per weight; this policy reads none
`endif
  parameter integer SEED = 1       // arbiters that must be independent need different seeds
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

  localparam SUM_W      = $clog2(N + 1);
  localparam FRACTION_W = $clog2(N) + 8;

  wire [FRACTION_W-1:0] fraction, unused_remainder;
  wire [N*SUM_W-1:0]    sums;
  wire [SUM_W-1:0]      count = sums[(N-1)*SUM_W +: SUM_W];
  wire [SUM_W-1:0]      skipped;  // requesters below the winner
  wire [N-1:0]          reached;  // the winner and all above it

  sg_random_bits #(.WIDTH(FRACTION_W), .SEED(SEED)) u_random (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .next_i (accept_i && (|req_i)),
    .bits_o (fraction)
  );

  sg_prefix_sums #(.N(N)) u_sums (.bits_i(req_i), .sums_o(sums));

  assign {skipped, unused_remainder} = {{SUM_W{1'b0}}, fraction} * {{FRACTION_W{1'b0}}, count};

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_requester
      assign reached[i] = sums[i*SUM_W +: SUM_W] > skipped;
    end
  endgenerate

  assign gnt_o = reached & ~(reached << 1);
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
