// sg_tb_settings: the run-time settings that shape a whole run. Other modules read their own.
//
//   +warmup=N +cycles=N   cycles before the measurement, and of it
//   +resets=N             first run for +reset_after cycles and reset in mid-traffic, N times
//   +timeout=N            fail if no beat enters or leaves for N cycles while one waits. Without
//                         it, only a fabric that takes and offers nothing for 20000 cycles fails
//   +per_queue=1          sources keep a queue for each flow and read queue_room
//   +backlogged=1         every flow always has a packet waiting, whatever its rate
//   +conflict_free=1      no packet goes to an output that another waiting packet wants
//   +details=1            print the raw counts, in lines that start with "data"
`default_nettype none

module sg_tb_settings #(
  parameter INPUTS  = 1,
  parameter OUTPUTS = 1
) ();

  // Loops over ports run to these variables. To a constant, a compiling simulator would unroll
  // them, and its build time would grow with the number of ports.
  integer inputs, outputs;

  integer warmup, cycles, resets, reset_after, timeout;
  reg     per_queue, backlogged, conflict_free, details;
  reg     draining;
  reg     strict;  // the time-out was given

  task configure;
    begin
      inputs  = INPUTS;
      outputs = OUTPUTS;
      draining = 1'b0;
      if (!$value$plusargs("cycles=%d", cycles))           cycles      = 2000;
      if (!$value$plusargs("warmup=%d", warmup))           warmup      = cycles / 5;
      if (!$value$plusargs("resets=%d", resets))           resets      = 0;
      if (!$value$plusargs("reset_after=%d", reset_after)) reset_after = 100;
      strict = $value$plusargs("timeout=%d", timeout) != 0;
      if (!strict) timeout = 20000;
      if (!$value$plusargs("per_queue=%d", per_queue))     per_queue   = 1'b0;
      if (!$value$plusargs("backlogged=%d", backlogged))   backlogged  = 1'b0;
      if (!$value$plusargs("details=%d", details))         details     = 1'b0;
      if (!$value$plusargs("conflict_free=%d", conflict_free)) conflict_free = 1'b0;
      if (cycles < 1 || warmup < 0 || resets < 0 || reset_after < 1 || timeout < 1) begin
        u_verdict.fail("usage");
        $display("+cycles, +warmup, +resets, +reset_after or +timeout is out of range");
      end
    end
  endtask

endmodule

`default_nettype wire
