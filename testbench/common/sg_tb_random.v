// sg_tb_random: a random stream that is the same on every simulator, which $random is not.
//
// A 64-bit linear congruential generator (Knuth's MMIX constants); only its top bits are used.
// Each part of the bench has its own STREAM, so the packets created for one +seed do not depend
// on how the fabric stalls.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_random #(
  parameter STREAM = 0
) ();

  reg [63:0] state;
  reg [30:0] value;  // the latest draw, from 0 to 2^30 - 1

  task configure;
    reg [31:0] seed;
    begin
      if (!$value$plusargs("seed=%d", seed)) seed = 1;
      state = STREAM;
      state = {state[31:0], seed};
      repeat (3) state = (state ^ (state >> 29)) * 64'hbf58476d1ce4e5b9 + 64'd1;
    end
  endtask

  task draw;
    begin
      state = state * 64'd6364136223846793005 + 64'd1442695040888963407;
      value = state[63:34];
    end
  endtask

  // A draw is below threshold(p) with probability p.
  function [30:0] threshold(input real p);
    threshold = p >= 1.0 ? 1 << 30 : $rtoi(p * 1073741824.0 + 0.5);
  endfunction

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
