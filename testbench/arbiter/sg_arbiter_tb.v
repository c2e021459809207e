// sg_arbiter_tb: checks the arbiter's promises under random requests.
//
// Plusargs: +seed=N, +cycles=N. There is a second reset half way through.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_arbiter_tb #(
  parameter REQUESTERS   = 4,
  parameter WEIGHT_WIDTH = 1,
  parameter WEIGHTED     = 0,  // 1: the grant must go to a largest weight
  parameter COSTS        = 0,  // 1: the weights are read, but do not rank
  parameter SERIAL       = 0,  // 1: a decision takes a cycle for each bit of the weights
  parameter WAIT_BOUND   = 3   // most grants to others while a request waits; -1 for no limit
) (
);

  localparam N = REQUESTERS;
  localparam W = WEIGHT_WIDTH;

  reg            clk = 1'b0;
  reg            rst = 1'b1;
  reg  [N*W-1:0] weight = 0;
  wire [N-1:0]   req, gnt;
  wire           accept;

  always #1 clk = !clk;

  sg_tb_random u_random ();

  sg_tb_requests #(.N(N)) u_requests (
    .clk_i    (clk),
    .served_i ((accept && !rst) ? gnt : {N{1'b0}}),
    .req_o    (req),
    .accept_o (accept)
  );

  sg_top #(.REQUESTERS(N), .WEIGHT_WIDTH(W)) u_dut (
    .clk    (clk),
    .rst    (rst),
    .req    (req),
    .weight (weight),
    .accept (accept),
    .gnt    (gnt)
  );

  integer cycles, cycle, grants, longest, i;
  integer waited[0:N-1];
  reg [W-1:0]    heaviest;
  reg [N*W-1:0]  next_weight;
  reg [8*48-1:0] fault;

  // A serial decision is among the requests of its first cycle, and is due after its last step.
  integer     steps = 0;
  reg [N-1:0] field, best;
  reg         due;

  initial begin
    u_random.configure;
    if (!$value$plusargs("cycles=%d", cycles)) cycles = 2000;
    cycle   = 0;
    grants  = 0;
    longest = 0;
  end

  always @(posedge clk) begin
    fault    = 0;
    heaviest = 0;
    due      = !SERIAL || steps == W;
    if (steps == 0) field = req;
    for (i = 0; i < N; i = i + 1)
      if (field[i] && weight[i*W +: W] > heaviest) heaviest = weight[i*W +: W];
    for (i = 0; i < N; i = i + 1) best[i] = field[i] && req[i] && (!WEIGHTED || weight[i*W +: W] == heaviest);

    // A request waits while it is held and, if weights are read, among the heaviest.
    for (i = 0; i < N && (due || rst); i = i + 1) begin
      if (rst || !best[i] || (accept && gnt[i])) waited[i] = 0;
      else if (accept)                           waited[i] = waited[i] + 1;
      if (waited[i] > longest) longest = waited[i];
    end
    if ((gnt & ~best) != 0)                      fault = "a heavier request lost";
    if (!due && gnt != 0)                        fault = "a grant comes too early";

    if (WAIT_BOUND >= 0 && longest > WAIT_BOUND) fault = "a request waited too long";
    if (due && best != 0 && gnt == 0)            fault = "no request is granted";
    if ((gnt & ~req) != 0)                       fault = "a grant has no request";
    if ((gnt & (gnt - 1'b1)) != 0)               fault = "several requests are granted";
    if (^gnt === 1'bx)                           fault = "the grant is X";
    if (!rst && accept && gnt != 0) grants = grants + 1;

    if (!rst && fault != 0) begin
      $display("FAIL cycle %0d: %0s (req %h, gnt %h)", cycle, fault, req, gnt);
      $finish;
    end else if (cycle >= cycles) begin
      if (grants == 0) $display("FAIL nothing was granted; raise +cycles");
      else $display("PASS %0d grants checked; the longest wait was %0d grants", grants, longest);
      $finish;
    end

    if (rst || (due && (accept || best == 0))) steps = 0;
    else if (!due && field != 0)               steps = steps + 1;

    // Weights change rarely, and at times only in their low bit, so that ties last.
    next_weight = weight;
    if ((WEIGHTED || COSTS) && (SERIAL ? steps == 0 && cycle % 5 == 0 : cycle % 24 == 0))
      for (i = 0; i < N; i = i + 1) begin
        u_random.draw;
        next_weight[i*W +: W] = (cycle % (SERIAL ? 10 : 48) == 0) ? u_random.value : u_random.value[0];
      end
    weight <= next_weight;
    rst    <= cycle == cycles / 2;
    cycle  <= cycle + 1;
  end

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
