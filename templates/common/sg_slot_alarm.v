// sg_slot_alarm: ends a simulation when a user's module breaks a rule of its slot. Synthesis sees nothing of it.
`default_nettype none

module sg_slot_alarm #(
  parameter RULE = "a rule is broken"
) (
  input wire clk_i,
  input wire rst_i,   // synchronous, active high
  input wire broken_i
);

`ifndef SYNTHESIS
`ifndef YOSYS
  // synthesis translate_off
  integer cycle = 0;
  reg     running = 1'b0;

  always @(posedge clk_i) begin
    cycle <= cycle + 1;
    if (rst_i) running <= 1'b1;
    else if (running && broken_i) begin
      $display("error: cycle %0d: slot: %0s, in %m", cycle, RULE);
      $display("FAIL in cycle %0d", cycle);
      $finish;
    end
  end
  // synthesis translate_on
`endif
`endif

endmodule

`default_nettype wire
