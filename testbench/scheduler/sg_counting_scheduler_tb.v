// sg_counting_scheduler_tb: checks that a scheduler which counts requests always gives a
// matching, grants every request exactly once, and measures its size.
//
// First come random arrivals and bars; then every queue is kept backlogged; then all
// must drain. +seed=N selects the arrivals, and +cycles=N and +backlog=N the lengths.
`default_nettype none

module sg_counting_scheduler_tb #(
  parameter INPUTS       = 4,
  parameter OUTPUTS      = 4,
  parameter CLASSES      = 1,
  parameter WEIGHT_WIDTH = 1,
  parameter LATENCY      = 4,  // cycles from an arrival to its match, at best
  parameter HELD         = 2   // requests of one queue that keep it backlogged
);

  localparam CELLS  = CLASSES * INPUTS * OUTPUTS;
  localparam PORTS  = INPUTS < OUTPUTS ? INPUTS : OUTPUTS;
  localparam SETTLE = 2 * LATENCY * (INPUTS + OUTPUTS) + HELD;

  reg                           clk = 1'b0;
  reg                           rst = 1'b1;
  reg  [CELLS-1:0]              arrived, next_arrived;
  reg  [CELLS-1:0]              pending, next_pending;  // the queue has a request not yet granted
  reg  [CELLS*WEIGHT_WIDTH-1:0] weight, next_weight;
  reg  [INPUTS*OUTPUTS-1:0]     barred, next_barred;
  wire [CELLS-1:0]              match;
  wire [INPUTS-1:0]             matched;
  wire                          unrequested, input_twice, output_twice;

  sg_top u_dut (.clk(clk), .rst(rst), .arrived(arrived), .weight(weight), .barred(barred), .match(match));

  sg_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_rules (
    .req_i          (pending),
    .match_i        (match),
    .unrequested_o  (unrequested),
    .input_twice_o  (input_twice),
    .output_twice_o (output_twice),
    .not_maximal_o  (),
    .inputs_o       (matched)
  );

  integer    count [0:CELLS-1];
  integer    cycles, backlog, n;
  integer    cycle = 0, pairs = 0, quiet = 0;

  sg_tb_random  u_random ();
  sg_tb_failure u_failure (.cycle_i(cycle));

  initial begin
    u_random.configure;
    if (!$value$plusargs("cycles=%d", cycles))   cycles = 500;
    if (!$value$plusargs("backlog=%d", backlog)) backlog = 240;
    forever #1 clk = !clk;
  end

  wire draining = cycle >= cycles + SETTLE + backlog;

  always @(posedge clk) begin
    quiet <= (draining && match == 0) ? quiet + 1 : 0;
    if (!rst) begin
      if (^match !== 1'b0 && ^match !== 1'b1) u_failure.fail("the match is X");
      else if (unrequested)                   u_failure.fail("a match that was not requested");
      else if (input_twice)                   u_failure.fail("an input is matched twice");
      else if (output_twice)                  u_failure.fail("an output is matched twice");
      else if (quiet > SETTLE) begin
        if (|pending) u_failure.fail("a request was never granted");
        else $display("PASS: always a matching; backlogged, it uses %0.4f of the ports",
                      1.0 * pairs / backlog / PORTS);
        $finish;
      end
    end

    for (n = 0; n < INPUTS; n = n + 1)
      if (matched[n] && cycle >= cycles + SETTLE && !draining) pairs = pairs + 1;

    for (n = 0; n < CELLS; n = n + 1) begin
      if (rst)                         count[n] = 0;
      else if (arrived[n] != match[n]) count[n] = arrived[n] ? count[n] + 1 : count[n] - 1;

      u_random.draw;
      next_pending[n] = count[n] > 0;
      next_arrived[n] = count[n] < HELD && !draining
                        && (cycle >= cycles || {24'd0, u_random.value[29:22]} * OUTPUTS * CLASSES < 240);
      next_barred[n % (INPUTS*OUTPUTS)]           = cycle < cycles && u_random.value[21:19] == 0;
      next_weight[n*WEIGHT_WIDTH +: WEIGHT_WIDTH] = cycle < cycles ? u_random.value[WEIGHT_WIDTH-1:0] : 0;
    end

    {arrived, pending, barred, weight} <= {next_arrived, next_pending, next_barred, next_weight};
    rst   <= cycle == cycles / 2;
    cycle <= cycle + 1;
  end

endmodule

`default_nettype wire
