// sg_timeout: expires once restart_i has been low for CYCLES cycles in a row, and
// stays so until the cycle after the next restart. Restart it during reset.
`default_nettype none

module sg_timeout #(
  parameter integer CYCLES = 1024  // 1 or more
) (
  input  wire clk_i,
  input  wire restart_i,
  output wire expired_o
);

  localparam COUNT_W = $clog2(CYCLES) + 1;
  localparam START   = CYCLES - 1;

  // Counts down past zero, so that the sign bit is the answer.
  reg [COUNT_W-1:0] count_q;

  always @(posedge clk_i) begin
    if (restart_i)       count_q <= START[COUNT_W-1:0];
    else if (!expired_o) count_q <= count_q - 1'b1;
  end

  assign expired_o = count_q[COUNT_W-1];

endmodule

`default_nettype wire
