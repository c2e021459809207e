// sg_subscheduler: finds one matching every CYCLES cycles, for sg_pmm_scheduler.
//
// The iterations are spread over the cycles and use the same arbiters again. With two
// cycles for each, a register also parts its offer from its answer, so that no path
// crosses more than one arbiter.
`default_nettype none

module sg_subscheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer CYCLES      = 2,
  parameter integer ITERATIONS  = 1,
  parameter integer OUTSTANDING = 1,  // the most requests of one queue that it holds
  parameter integer NUMBER      = 0
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,      // synchronous, active high
  input  wire [CYCLES-1:0]                          phase_i,    // one-hot: the cycle of its matching
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          waiting_i,  // the queue has a request to give
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          allowed_i,  // it may join the next matching
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          take_o,     // both only in the last cycle
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o
);

  localparam CELLS  = CLASSES * INPUTS * OUTPUTS;
  localparam SPLIT  = CYCLES >= 2*ITERATIONS ? 1 : 0;
  localparam ROUNDS = (ITERATIONS + CYCLES - 1) / CYCLES;  // in one cycle

  // The cycles in which a round ends an iteration.
  function [CYCLES-1:0] working(input integer round);
    integer p;
    for (p = 0; p < CYCLES; p = p + 1)
      working[p] = SPLIT != 0 ? p % 2 == 1 && p / 2 < ITERATIONS : p*ROUNDS + round < ITERATIONS;
  endfunction

  localparam [CYCLES-1:0] WORKING = working(0);

  reg  [CELLS-1:0]  req_q;    // the requests still open in this matching
  reg  [CELLS-1:0]  match_q;  // what it has found
  wire [CELLS-1:0]  found, remaining, some, several, full;
  wire [ROUNDS-1:0] counts;
  wire              last = phase_i[CYCLES-1];

  genvar r;
  generate
    for (r = 0; r < ROUNDS; r = r + 1) begin : gen_round
      localparam [CYCLES-1:0] ITS_CYCLES = working(r);

      assign counts[r] = |(phase_i & ITS_CYCLES);
    end
  endgenerate

  sg_rounds #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .ROUNDS   (ROUNDS),
    .SPLIT    (SPLIT),
    .NUMBER   (NUMBER * ROUNDS)
  ) u_rounds (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .req_i       (req_q),
    .weight_i    (weight_i),
    .first_i     (phase_i[SPLIT]),
    .counts_i    (counts),
    .match_o     (found),
    .remaining_o (remaining)
  );

  // With a cycle to spare, the arbiters stay off the path to the counters.
  assign match_o = !last ? 0 : WORKING[CYCLES-1] ? match_q | found : match_q;
  assign take_o  = !last ? 0 : waiting_i & allowed_i & (~full | match_o);

  sg_counters #(.N(CELLS), .WIDTH($clog2(OUTSTANDING + 1)), .MOST(OUTSTANDING)) u_requests (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .up_i      (take_o),
    .down_i    (match_o),
    .some_o    (some),
    .several_o (several),
    .full_o    (full)
  );

  always @(posedge clk_i) begin
    if (rst_i)          req_q <= 0;
    else if (last)      req_q <= allowed_i & (waiting_i | several | (some & ~match_o));
    else if (counts[0]) req_q <= remaining;

    match_q <= (rst_i || last) ? 0 : match_q | found;
  end

endmodule

`default_nettype wire
