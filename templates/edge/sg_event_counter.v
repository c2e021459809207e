// sg_event_counter: counts the pulses on N lines, any number of them in a cycle,
// and more_i further events.
//
// The count wraps, and includes an event two cycles after it.
`default_nettype none

module sg_event_counter #(
  parameter integer N      = 4,  // lines, 1 or more
  parameter integer MORE_W = 1
) (
  input  wire              clk_i,
  input  wire              rst_i,  // synchronous, active high
  input  wire [N-1:0]      pulse_i,
  input  wire [MORE_W-1:0] more_i,
  output reg  [31:0]       count_o
);

  localparam SUM_W = $clog2(N + 2**MORE_W);
  localparam [SUM_W-1:0] ONE = 1;

  function [SUM_W-1:0] total(input [N-1:0] pulses, input [MORE_W-1:0] more);
    integer i;
    begin
      total = {{SUM_W-MORE_W{1'b0}}, more};
      for (i = 0; i < N; i = i + 1) total = total + (ONE & {SUM_W{pulses[i]}});
    end
  endfunction

  reg [SUM_W-1:0] sum_q;

  always @(posedge clk_i) begin
    sum_q   <= rst_i ? {SUM_W{1'b0}} : total(pulse_i, more_i);
    count_o <= rst_i ? 32'd0 : count_o + {{32-SUM_W{1'b0}}, sum_q};
  end

endmodule

`default_nettype wire
