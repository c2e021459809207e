// sg_event_counter: counts the pulses on N lines, any number of them in a cycle, as STEP events each,
// and more_i further events.
//
// The count wraps. It includes an event two cycles after it, and one more for each doubling of N beyond 6.
`default_nettype none

module sg_event_counter #(
  parameter integer N      = 4,  // lines, 1 or more
  parameter integer STEP   = 1,
  parameter integer MORE_W = 1
) (
  input  wire              clk_i,
  input  wire              rst_i,  // synchronous, active high
  input  wire [N-1:0]      pulse_i,
  input  wire [MORE_W-1:0] more_i,
  output reg  [31:0]       count_o
);

  localparam GROUPS = 1 << $clog2((N + 5) / 6);
  localparam SUM_W  = $clog2(N*STEP + 2**MORE_W + 7);

  wire [6*GROUPS-1:0] pulses = {{6*GROUPS-N{1'b0}}, pulse_i};

  // A tree of registered sums: node n adds nodes 2n and 2n + 1, and the leaves count six lines each.
  genvar n;
  generate
    for (n = 1; n < 2*GROUPS; n = n + 1) begin : gen_node
      wire [SUM_W-1:0] sum;
      reg  [SUM_W-1:0] sum_q;

      if (n < GROUPS) begin : gen_branch
        assign sum = gen_node[2*n].sum_q + gen_node[2*n + 1].sum_q;
      end else begin : gen_leaf
        wire [2:0] count;

        sg_population #(.N(6)) u_count (.bits_i(pulses[6*(n - GROUPS) +: 6]), .count_o(count));

        assign sum = {{SUM_W-3{1'b0}}, count} * STEP[SUM_W-1:0] + {{SUM_W-MORE_W{1'b0}}, more_i & {MORE_W{n == GROUPS}}};
      end

      always @(posedge clk_i) sum_q <= rst_i ? {SUM_W{1'b0}} : sum;
    end
  endgenerate

  always @(posedge clk_i) count_o <= rst_i ? 32'd0 : count_o + {{32-SUM_W{1'b0}}, gen_node[1].sum_q};

endmodule

`default_nettype wire
