// sg_tb_verdict: the bench's calendar and its verdict.
//
// A checker calls fail with one word for the kind of fault, then ends the line with $display.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_verdict ();

  reg [31:0] now;  // clock cycles since the start
  reg        failed;

  task configure;
    begin
      now    = 0;
      failed = 1'b0;
    end
  endtask

  task fail(input [8*16-1:0] kind);
    begin
      failed = 1'b1;
      $write("error: cycle %0d: %0s: ", now, kind);
    end
  endtask

  task announce(input [31:0] packets);
    reg [31:0] seed;
    begin
      if (!$value$plusargs("seed=%d", seed)) seed = 1;
      if (failed) $display("FAIL in cycle %0d, seed %0d", now, seed);
      else $display("PASS %0d packets checked in %0d cycles, seed %0d", packets, now, seed);
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
