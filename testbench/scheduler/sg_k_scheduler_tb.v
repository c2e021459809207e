// sg_k_scheduler_tb: checks that a scheduler's result is always a k-matching, and
// measures its size.
//
// First come random requests of every density; then a reset, and every queue backlogged.
// +seed=N selects the requests, and +cycles=N and +backlog=N the length of each part.
`default_nettype none

module sg_k_scheduler_tb #(
  parameter INPUTS      = 4,
  parameter OUTPUTS     = 4,
  parameter CONNECTIONS = 2,
  parameter MAXIMAL     = 0  // no request may be left between two ports with links to spare
);

  localparam CELLS  = INPUTS * OUTPUTS;
  localparam PORTS  = INPUTS < OUTPUTS ? INPUTS : OUTPUTS;
  localparam SETTLE = 2 * (INPUTS + OUTPUTS);  // cycles for pointers to spread out
  localparam [8:0] FREE = CONNECTIONS;

  reg              clk = 1'b0;
  reg              rst = 1'b1;
  reg  [CELLS-1:0] req, next_req;
  wire [CELLS-1:0] match;
  wire             unrequested, too_many, not_maximal;

  sg_top u_dut (.clk(clk), .rst(rst), .req(req), .match(match));

  sg_k_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .FREE_W(9)) u_rules (
    .req_i         (req),
    .input_free_i  ({INPUTS{FREE}}),
    .output_free_i ({OUTPUTS{FREE}}),
    .match_i       (match),
    .unrequested_o (unrequested),
    .too_many_o    (too_many),
    .not_maximal_o (not_maximal)
  );

  integer cycles, backlog, n;
  integer cycle = 0, pairs = 0;

  sg_tb_random  u_random ();
  sg_tb_failure u_failure (.cycle_i(cycle));

  initial begin
    u_random.configure;
    if (!$value$plusargs("cycles=%d", cycles))   cycles = 500;
    if (!$value$plusargs("backlog=%d", backlog)) backlog = 200;
    forever #1 clk = !clk;
  end

  always @(posedge clk) begin
    if (!rst) begin
      if (^match !== 1'b0 && ^match !== 1'b1) u_failure.fail("the match is X");
      else if (unrequested)                   u_failure.fail("a match that was not requested");
      else if (too_many)                      u_failure.fail("a port has more matches than links");
      else if (MAXIMAL != 0 && not_maximal)   u_failure.fail("the match is not maximal");
      else if (|req && match == 0)            u_failure.fail("there are requests, but no match");
      else if (cycle == cycles + SETTLE + backlog) begin
        $display("PASS: always a k-matching; backlogged, it uses %0.4f of the links",
                 1.0 * pairs / backlog / PORTS / CONNECTIONS);
        $finish;
      end
    end

    for (n = 0; n < CELLS; n = n + 1) begin
      if (match[n] && cycle >= cycles + SETTLE) pairs = pairs + 1;
      u_random.draw;
      next_req[n] = cycle >= cycles || {24'd0, u_random.value[29:22]} < 256 >> cycle % 4;
    end

    req   <= next_req;
    rst   <= cycle == cycles - 1;
    cycle <= cycle + 1;
  end

endmodule

`default_nettype wire
