// sg_arbiter_proof: what every arbiter promises about its grant.
`default_nettype none

module sg_arbiter_proof #(
  parameter N = 4,
  parameter WEIGHT_W = 1,
  parameter WEIGHTED = 0,  // 1: the grant also goes to a largest weight
  parameter SERIAL = 0     // 1: a decision takes a cycle for each bit of the weights
) (
  input  wire                  clk_i,
  input  wire                  rst_i,
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i
);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  // A serial decision is among the requests of its first cycle, whose weights stay until it ends.
  reg [4:0]            steps_q;
  reg [N-1:0]          field_q;
  reg [N*WEIGHT_W-1:0] weight_q;

  wire                  starts = !SERIAL || steps_q == 0;
  wire                  due    = !SERIAL || steps_q == WEIGHT_W;
  wire [N-1:0]          field  = starts ? req_i : field_q;
  wire [N*WEIGHT_W-1:0] weight = starts ? weight_i : weight_q;
  wire [N-1:0]          gnt;

  sg_arbiter #(.N(N), .WEIGHT_W(WEIGHT_W)) u_dut (
    .clk_i    (clk_i),
    .rst_i    (rst),
    .req_i    (req_i),
    .weight_i (weight),
    .accept_i (accept_i),
    .gnt_o    (gnt)
  );

  reg [WEIGHT_W-1:0] heaviest;
  reg [N-1:0]        best;
  integer i;

  always @* begin
    heaviest = 0;
    for (i = 0; i < N; i = i + 1)
      if (field[i] && weight[i*WEIGHT_W +: WEIGHT_W] > heaviest) heaviest = weight[i*WEIGHT_W +: WEIGHT_W];
    for (i = 0; i < N; i = i + 1)
      best[i] = due && field[i] && req_i[i] && (!WEIGHTED || weight[i*WEIGHT_W +: WEIGHT_W] == heaviest);
  end

  always @(posedge clk_i) begin
    if (rst || (due && (accept_i || best == 0))) steps_q <= 0;
    else if (!due && field != 0)                 steps_q <= steps_q + 1'b1;
    field_q  <= field;
    weight_q <= weight;
  end

  always @* if (!rst) begin
    grant_is_one_hot:         assert ((gnt & (gnt - 1'b1)) == 0);
    grant_goes_to_requester:  assert ((gnt & ~req_i) == 0);
    some_request_is_granted:  assert (best == 0 || gnt != 0);
    if (WEIGHTED != 0) largest_weight_wins: assert ((gnt & ~best) == 0);
    last_requester_wins:      cover (gnt[N-1]);
    all_request_at_once:      cover (&req_i && accept_i);
  end

endmodule

`default_nettype wire
