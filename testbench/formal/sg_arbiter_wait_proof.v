// sg_arbiter_wait_proof: a held request is passed over at most BOUND times.
//
// One requester, of the solver's choosing, is watched. If weights are read, its wait
// counts only while no other request is heavier.
`default_nettype none

module sg_arbiter_wait_proof #(
  parameter N = 4,     // 2 or more
  parameter WEIGHT_W = 1,
  parameter WEIGHTED = 0,
  parameter BOUND = 3  // accepted grants to others
) (
  input  wire                  clk_i,
  input  wire                  rst_i,
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i,
  input  wire [$clog2(N)-1:0]  watch_i  // read during reset
);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  wire [N-1:0] gnt;

  sg_arbiter #(.N(N), .WEIGHT_W(WEIGHT_W)) u_dut (
    .clk_i    (clk_i),
    .rst_i    (rst),
    .req_i    (req_i),
    .weight_i (weight_i),
    .accept_i (accept_i),
    .gnt_o    (gnt)
  );

  reg [$clog2(N)-1:0]       watched_q;
  reg [$clog2(BOUND+2)-1:0] passed_q;
  reg                       outweighed;
  integer i;

  always @* begin
    outweighed = 1'b0;
    for (i = 0; i < N; i = i + 1)
      if (req_i[i] && weight_i[i*WEIGHT_W +: WEIGHT_W] > weight_i[watched_q*WEIGHT_W +: WEIGHT_W])
        outweighed = WEIGHTED != 0;
  end

  wire waiting = req_i[watched_q] && !outweighed && !(accept_i && gnt[watched_q]);

  always @(posedge clk_i) begin
    if (rst) watched_q <= (watch_i < N) ? watch_i : 0;
    if (rst || !waiting) passed_q <= 0;
    else if (accept_i)   passed_q <= passed_q + 1'b1;
  end

  always @* if (!rst) begin
    wait_is_bounded:     assert (passed_q <= BOUND);
    all_others_go_first: cover (passed_q == N - 1);
  end

endmodule

`default_nettype wire
