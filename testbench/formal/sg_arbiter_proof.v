// sg_arbiter_proof: what every arbiter promises about its grant.
`default_nettype none

module sg_arbiter_proof #(
  parameter N = 4,
  parameter WEIGHT_W = 1,
  parameter WEIGHTED = 0  // 1: the grant also goes to a largest weight
) (
  input  wire                  clk_i,
  input  wire                  rst_i,
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i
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

  reg [WEIGHT_W-1:0] granted_weight;
  reg                outweighed;
  integer i;

  always @* begin
    granted_weight = 0;
    outweighed     = 1'b0;
    for (i = 0; i < N; i = i + 1)
      if (gnt[i]) granted_weight = weight_i[i*WEIGHT_W +: WEIGHT_W];
    for (i = 0; i < N; i = i + 1)
      if (req_i[i] && weight_i[i*WEIGHT_W +: WEIGHT_W] > granted_weight) outweighed = 1'b1;
  end

  always @* if (!rst) begin
    grant_is_one_hot:         assert ((gnt & (gnt - 1'b1)) == 0);
    grant_goes_to_requester:  assert ((gnt & ~req_i) == 0);
    some_request_is_granted:  assert (req_i == 0 || gnt != 0);
    if (WEIGHTED != 0) largest_weight_wins: assert (!outweighed);
    last_requester_wins:      cover (gnt[N-1]);
    all_request_at_once:      cover (&req_i && accept_i);
  end

endmodule

`default_nettype wire
