// sg_pmm_scheduler: gives a matching in every cycle, though each takes SUBSCHEDULERS
// cycles to find.
//
// Oki, Rojas-Cessa and Chao, "A pipelined maximal-sized matching scheme for high-speed
// input-buffered switches", 2002. A counter holds each queue's requests. In each
// cycle one subscheduler finishes, and starts again with one more request from every
// counter, as far as it has room. A request belongs to a queue and not to a cell, so
// order is kept. An arrival is matched SUBSCHEDULERS + 2 cycles later at best.
`default_nettype none

module sg_pmm_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer COUNT_W  = 4,  // fewer than 2**COUNT_W requests wait in one queue
  parameter integer SUBSCHEDULERS = 2,
  parameter integer ITERATIONS    = 1,
  parameter integer OUTSTANDING   = 1   // requests of one queue that a subscheduler holds
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,      // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          arrived_i,  // one more request; bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [INPUTS*OUTPUTS-1:0]                  barred_i,   // start no match of this pair
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o     // registered; each uses up one request
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;
  localparam K     = SUBSCHEDULERS;

  wire [CELLS-1:0]   waiting, taken, finished, unused_several, unused_full;
  wire [CELLS-1:0]   allowed = ~{CLASSES{barred_i}};
  wire [K*CELLS-1:0] takes, results;
  wire [K-1:0]       phase;  // of subscheduler 0
  wire [2*K-1:0]     phases = {phase, phase};
  reg  [CELLS-1:0]   match_q;

  sg_phase #(.N(K)) u_phase (.clk_i(clk_i), .rst_i(rst_i), .phase_o(phase));

  sg_counters #(.N(CELLS), .WIDTH(COUNT_W)) u_requests (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .up_i      (arrived_i),
    .down_i    (taken),
    .some_o    (waiting),
    .several_o (unused_several),
    .full_o    (unused_full)
  );

  genvar k;
  generate
    for (k = 0; k < K; k = k + 1) begin : gen_sub
      sg_subscheduler #(
        .INPUTS      (INPUTS),
        .OUTPUTS     (OUTPUTS),
        .CLASSES     (CLASSES),
        .WEIGHT_W    (WEIGHT_W),
        .CYCLES      (K),
        .ITERATIONS  (ITERATIONS),
        .OUTSTANDING (OUTSTANDING),
        .NUMBER      (k)
      ) u_sub (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .phase_i   (phases[k +: K]),
        .waiting_i (waiting),
        .allowed_i (allowed),
        .weight_i  (weight_i),
        .take_o    (takes[k*CELLS +: CELLS]),
        .match_o   (results[k*CELLS +: CELLS])
      );
    end
  endgenerate

  sg_merge #(.N(K), .WIDTH(CELLS)) u_taken    (.data_i(takes),   .data_o(taken));
  sg_merge #(.N(K), .WIDTH(CELLS)) u_finished (.data_i(results), .data_o(finished));

  always @(posedge clk_i) match_q <= rst_i ? 0 : finished;

  assign match_o = match_q;

  wire unused = phases[2*K-1];

endmodule

`default_nettype wire
