// sg_tb_failure: ends the bench of a stand-alone block at its first fault.
`default_nettype none

module sg_tb_failure (
  input wire [31:0] cycle_i
);

  task fail(input [8*48-1:0] why);
    begin
      $display("FAIL cycle %0d: %0s", cycle_i, why);
      $finish;
    end
  endtask

endmodule

`default_nettype wire
