// Clocks the self-test at 12 MHz, and prints LINES lines from its UART with the LEDs behind each.
`timescale 1ns / 1ps
module tb;
  parameter LINES = 1;
  localparam real BIT = 1.0e9 / 115200;

  reg        clk = 0;
  wire [7:0] led;
  wire       tx;
  reg  [7:0] letter;
  integer    lines = 0, b;

  always #41.667 clk = !clk;

  selftest dut (.clk(clk), .led(led), .uart_tx(tx));

  initial begin
    while (lines < LINES) begin
      @(negedge tx) #(BIT / 2);
      for (b = 0; b < 8; b = b + 1) #BIT letter[b] = tx;
      #BIT if (tx !== 1'b1) $display("no stop bit");
      if (letter == 10) begin
        $display(" %b", led);
        lines = lines + 1;
      end else if (letter != 13) $write("%c", letter);
    end
    $finish;
  end

  initial #(LINES * 1_000_000) $finish;
endmodule
