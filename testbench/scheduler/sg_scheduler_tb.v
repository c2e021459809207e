// sg_scheduler_tb: checks that a scheduler's result is always a matching, and
// measures its size.
//
// First come random requests of every density; then a reset, and every queue backlogged.
// +seed=N selects the requests, and +cycles=N and +backlog=N the length of each part.
`default_nettype none

module sg_scheduler_tb #(
  parameter INPUTS   = 4,
  parameter OUTPUTS  = 4,
  parameter CLASSES  = 1,
  parameter WEIGHT_WIDTH = 1,
  parameter MAXIMAL  = 0,  // no request may be left between two idle ports
  parameter FAIR     = 0   // under backlog every input must be served
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;
  localparam PORTS = INPUTS < OUTPUTS ? INPUTS : OUTPUTS;
  localparam SETTLE = 2 * (INPUTS + OUTPUTS);  // cycles for pointers to spread out

  reg                       clk = 1'b0;
  reg                       rst = 1'b1;
  reg  [CELLS-1:0]          req, next_req;
  reg  [CELLS*WEIGHT_WIDTH-1:0] weight, next_weight;
  wire [CELLS-1:0]          match;
  wire [INPUTS-1:0]         matched;
  wire                      unrequested, input_twice, output_twice, not_maximal;

  sg_top u_dut (.clk(clk), .rst(rst), .req(req), .weight(weight), .match(match));

  sg_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_rules (
    .req_i          (req),
    .match_i        (match),
    .unrequested_o  (unrequested),
    .input_twice_o  (input_twice),
    .output_twice_o (output_twice),
    .not_maximal_o  (not_maximal),
    .inputs_o       (matched)
  );

  integer          cycles, backlog, n;
  integer          cycle = 0, pairs = 0;
  reg [INPUTS-1:0] served = 0;

  sg_tb_random  u_random ();
  sg_tb_failure u_failure (.cycle_i(cycle));

  initial begin
    u_random.configure;
    if (!$value$plusargs("cycles=%d", cycles)) cycles = 500;
    if (!$value$plusargs("backlog=%d", backlog)) backlog = 200 + 2 * INPUTS * OUTPUTS;
    forever #1 clk = !clk;
  end

  always @(posedge clk) begin
    if (!rst) begin
      if (^match !== 1'b0 && ^match !== 1'b1)       u_failure.fail("the match is X");
      else if (unrequested)                         u_failure.fail("a match that was not requested");
      else if (input_twice)                         u_failure.fail("an input is matched twice");
      else if (output_twice)                        u_failure.fail("an output is matched twice");
      else if (MAXIMAL != 0 && not_maximal)         u_failure.fail("the match is not maximal");
      else if (|req && match == 0)                  u_failure.fail("there are requests, but no match");
      else if (cycle == cycles + SETTLE + backlog) begin
        if (FAIR != 0 && !(&served)) u_failure.fail("an input starved");
        else $display("PASS: always a matching; backlogged, it uses %0.4f of the ports",
                      1.0 * pairs / backlog / PORTS);
        $finish;
      end
    end

    if (cycle >= cycles + SETTLE) begin
      served = served | matched;
      for (n = 0; n < INPUTS; n = n + 1) if (matched[n]) pairs = pairs + 1;
    end

    if (cycle < cycles) begin
      for (n = 0; n < CELLS; n = n + 1) begin
        u_random.draw;
        next_req[n] = {24'd0, u_random.value[29:22]} < 256 >> cycle % 7;
        next_weight[n*WEIGHT_WIDTH +: WEIGHT_WIDTH] = u_random.value[WEIGHT_WIDTH-1:0];
      end
      req    <= next_req;
      weight <= next_weight;
    end else begin
      req    <= ~0;
      weight <= 0;
    end
    rst   <= cycle == cycles - 1;
    cycle <= cycle + 1;
  end

endmodule

`default_nettype wire
