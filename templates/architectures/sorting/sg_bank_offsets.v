// sg_bank_offsets: works out how far each output's rotator must turn.
//
// After sorting, an output's beats start behind those of all lower outputs: a prefix sum of
// the population counts. They must land on the output's next free bank: a running sum of its
// own counts. The turn is the difference, modulo the number of banks.
`default_nettype none

module sg_bank_offsets #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer STAGES  = 4,  // until turns_o: $clog2(OUTPUTS) + 2 or more
  parameter integer PERIOD  = 1,  // a register follows every stage whose number this divides
  // Derived; do not set.
  parameter integer COUNT_W = $clog2(INPUTS + 1),
  parameter integer LANE_W  = INPUTS > 1 ? $clog2(INPUTS) : 1
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [OUTPUTS*INPUTS-1:0]  wanted_i,  // bit output*INPUTS + input
  output wire [OUTPUTS*COUNT_W-1:0] counts_o,  // in the same cycle
  output wire [OUTPUTS*LANE_W-1:0]  turns_o
);

  localparam LEVELS = $clog2(OUTPUTS);
  localparam ROW_W  = OUTPUTS * LANE_W;

  wire [ROW_W-1:0] counts, next_free, later_free, turns;
  wire [ROW_W-1:0] starts [0:LEVELS] /* verilator split_var */;

  sg_delay #(.WIDTH(ROW_W), .CYCLES(1 / PERIOD)) u_counts (.clk_i(clk_i), .data_i(counts << LANE_W), .data_o(starts[0]));

  sg_delay #(.WIDTH(ROW_W), .CYCLES((LEVELS + 1) / PERIOD)) u_free (
    .clk_i  (clk_i),
    .data_i (next_free),
    .data_o (later_free)
  );

  genvar n;
  generate
    for (n = 0; n < LEVELS; n = n + 1) begin : gen_level
      wire [ROW_W-1:0] row = starts[n];
      reg  [ROW_W-1:0] summed;  // one level of the parallel prefix sum
      integer          o;

      always @* begin
        summed = row;
        for (o = 1 << n; o < OUTPUTS; o = o + 1)
          summed[o*LANE_W +: LANE_W] = row[o*LANE_W +: LANE_W] + row[(o - (1 << n))*LANE_W +: LANE_W];
      end

      sg_delay #(.WIDTH(ROW_W), .CYCLES((n + 2) % PERIOD == 0 ? 1 : 0)) u_sums (
        .clk_i  (clk_i),
        .data_i (summed),
        .data_o (starts[n+1])
      );
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      wire [COUNT_W-1:0] count;
      reg  [LANE_W-1:0]  free_q;

      sg_population #(.N(INPUTS)) u_count (.bits_i(wanted_i[n*INPUTS +: INPUTS]), .count_o(count));

      always @(posedge clk_i) free_q <= rst_i ? {LANE_W{1'b0}} : free_q + count[LANE_W-1:0];

      assign counts_o[n*COUNT_W +: COUNT_W] = count;
      assign counts[n*LANE_W +: LANE_W]     = count[LANE_W-1:0];
      assign next_free[n*LANE_W +: LANE_W]  = free_q;
      assign turns[n*LANE_W +: LANE_W]      = later_free[n*LANE_W +: LANE_W] - starts[LEVELS][n*LANE_W +: LANE_W];
    end
  endgenerate

  sg_delay #(.WIDTH(ROW_W), .CYCLES(STAGES/PERIOD - (LEVELS + 1)/PERIOD)) u_turns (
    .clk_i  (clk_i),
    .data_i (turns),
    .data_o (turns_o)
  );

endmodule

`default_nettype wire
