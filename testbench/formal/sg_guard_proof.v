// sg_guard_proof: under sg_starvation_guard a wait is bounded, whatever the sinks and the scheduler do.
//
// The solver lets packets arrive, opens each output when it likes or never, and plays the scheduler:
// in each cycle it starts any packets that the guard's rule allows, as long as it leaves none that
// could start beside them. A packet then keeps its input for up to two more cycles. The wait of
// input 0 for output 0 is counted in the cycles in which that output is open, so the bound is also
// one on the packets that pass it there, and does not depend on the speed of any sink.
`default_nettype none

module sg_guard_proof #(
  parameter integer INPUTS   = 2,
  parameter integer OUTPUTS  = 2,
  parameter integer PATIENCE = 2,
  parameter integer BOUND    = 30
) (
  input  wire                      clk_i,
  input  wire                      rst_i,
  input  wire [INPUTS*OUTPUTS-1:0] arrive_i,
  input  wire [INPUTS*OUTPUTS-1:0] choice_i,
  input  wire [INPUTS-1:0]         go_on_i,
  input  wire [OUTPUTS-1:0]        opens_i
);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  reg  [INPUTS*OUTPUTS-1:0]  waiting_q, start;
  reg  [OUTPUTS-1:0]         open_q, taken;
  reg  [INPUTS-1:0]          busy_q, second_q, started;
  reg  [$clog2(BOUND+2)-1:0] waited_q;
  wire [INPUTS*OUTPUTS-1:0]  senior;
  wire [OUTPUTS-1:0]         kept;
  wire [INPUTS-1:0]          insist;

  sg_starvation_guard #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .PATIENCE(PATIENCE)) u_dut (
    .clk_i     (clk_i),
    .rst_i     (rst),
    .waiting_i (waiting_q),
    .served_i  (start),
    .open_i    (open_q),
    .senior_o  (senior),
    .kept_o    (kept),
    .insist_o  (insist)
  );

  // The solver's choices go first, and then whatever else fits.
  integer pass, i, o;

  always @* begin
    {start, taken, started} = 0;
    for (pass = 0; pass < 2; pass = pass + 1)
      for (i = 0; i < INPUTS; i = i + 1)
        for (o = 0; o < OUTPUTS; o = o + 1)
          if ((pass == 1 || choice_i[i*OUTPUTS + o]) && waiting_q[i*OUTPUTS + o]
              && open_q[o] && !taken[o] && !busy_q[i] && !started[i]
              && (senior[i*OUTPUTS + o] || !(kept[o] || insist[i])))
            {start[i*OUTPUTS + o], taken[o], started[i]} = 3'b111;
  end

  always @(posedge clk_i) begin
    waiting_q <= rst ? 0 : waiting_q & ~start | arrive_i;
    open_q    <= rst ? 0 : open_q & ~taken | opens_i;
    second_q  <= rst ? 0 : started & go_on_i;
    busy_q    <= rst ? 0 : (started | second_q) & go_on_i;
    waited_q  <= rst || start[0] ? 0 : waited_q + (waiting_q[0] && open_q[0]);
  end

  always @* if (!rst) begin
    wait_is_bounded:   assert (waited_q <= BOUND);
    the_guard_ends_it: cover (start[0] && insist[0] && waited_q > 2 * PATIENCE);
  end

endmodule

`default_nettype wire
