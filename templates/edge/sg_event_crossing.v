// sg_event_crossing: carries pulses on N lines to another clock, which may be the
// slower one. Each far cycle tells how many came since the one before; that must be
// fewer than 2**STEP_W. Neither side's reset makes up events.
`default_nettype none

module sg_event_crossing #(
  parameter integer N      = 1,
  parameter integer STEP_W = 6
) (
  input  wire                clk_i,
  input  wire                rst_i,      // synchronous, active high
  input  wire [N-1:0]        pulse_i,    // low in the cycle after a reset
  input  wire                far_clk_i,
  input  wire                far_rst_i,  // synchronous, active high
  output wire [N*STEP_W-1:0] far_steps_o
);

  reg  clear_q;  // late, so that the far side looks away first
  wire flush, unused_busy;

  always @(posedge clk_i) clear_q <= rst_i;

  sg_reset_crossing u_reset (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .busy_o      (unused_busy),
    .far_clk_i   (far_clk_i),
    .far_flush_o (flush)
  );

  // The count cannot be trusted until the near side's reset has had time to show.
  reg [2:0] waking_q;

  always @(posedge far_clk_i) waking_q <= far_rst_i ? 3'b111 : waking_q << 1;

  genvar n, b;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_line
      wire [STEP_W-1:0] gray, count, unused_count, unused_gray;
      reg  [STEP_W-1:0] told_q, step_q;

      sg_gray_counter #(.WIDTH(STEP_W)) u_count (
        .clk_i      (clk_i),
        .clear_i    (clear_q),
        .step_i     (pulse_i[n]),
        .count_o    (unused_count),
        .gray_o     (unused_gray),
        .far_clk_i  (far_clk_i),
        .far_gray_o (gray)
      );

      for (b = 0; b < STEP_W; b = b + 1) begin : gen_bit
        assign count[b] = ^gray[STEP_W-1:b];
      end

      always @(posedge far_clk_i) begin
        told_q <= flush ? {STEP_W{1'b0}} : count;
        step_q <= flush || far_rst_i || waking_q[2] ? {STEP_W{1'b0}} : count - told_q;
      end

      assign far_steps_o[n*STEP_W +: STEP_W] = step_q;
    end
  endgenerate

endmodule

`default_nettype wire
