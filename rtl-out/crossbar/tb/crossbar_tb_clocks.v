// crossbar_tb_clocks: the fabric's clock and those of its ports, with the periods in crossbar_tb_ports.
//
// No two edges ever coincide, so every simulator sees them in the same order. rise_o or fall_o
// goes high with each edge, and clock_o tells whose it is.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off WIDTH */

module crossbar_tb_clocks #(
  parameter CLOCKS = 1
) (
  output reg [CLOCKS-1:0] clk_o,
  output reg              rise_o,
  output reg              fall_o,
  output reg [31:0]       clock_o
);

  generate
    if (CLOCKS == 1) begin : gen_one
      initial begin
        {clk_o, rise_o, fall_o, clock_o} = 0;
        forever #5 {clk_o, rise_o, fall_o} = {!clk_o, !clk_o, clk_o};
      end
    end else begin : gen_several
      // Clock c has the times that leave 2c when divided by 2 CLOCKS.
      reg [63:0]       half [0:CLOCKS-1];
      reg [63:0]       due  [0:CLOCKS-1];
      reg [63:0]       now;
      reg [CLOCKS-1:0] levels;
      integer          c, next;

      initial begin
        {clk_o, levels, rise_o, fall_o, clock_o} = 0;
        #1 now = 1;
        for (c = 0; c < CLOCKS; c = c + 1) begin
          half[c] = $rtoi(u_ports.period[c] * 1000.0 + 0.5) * 2 * CLOCKS;
          due[c]  = half[c] + 2 * c;
        end
        forever begin
          next = 0;
          for (c = 1; c < CLOCKS; c = c + 1) if (due[c] < due[next]) next = c;
          clock_o      = next;
          levels[next] = !levels[next];
          #(due[next] - now) {clk_o, rise_o, fall_o} = {levels, levels[next], !levels[next]};
          #1 {rise_o, fall_o} = 0;
          now       = due[next] + 1;
          due[next] = due[next] + half[next];
        end
      end
    end
  endgenerate

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
