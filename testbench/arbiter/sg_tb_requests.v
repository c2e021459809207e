// sg_tb_requests: random requests for the benches of arbiters and selectors.
//
// The load changes every 64 cycles, from nearly idle to saturated. A request
// usually holds until it is served, and now and then gives up.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_requests #(
  parameter N = 4
) (
  input  wire         clk_i,
  input  wire [N-1:0] served_i,
  output reg  [N-1:0] req_o,
  output reg          accept_o
);

  sg_tb_random #(.STREAM(1)) u_random ();

  integer cycle, i;
  reg [30:0]  chance;
  reg [N-1:0] next;

  initial begin
    u_random.configure;
    cycle    = 0;
    req_o    = 0;
    accept_o = 1'b0;
  end

  always @(posedge clk_i) begin
    case (cycle / 64 % 4)
      0:       chance = u_random.threshold(0.5 / N);
      1:       chance = u_random.threshold(2.0 / N);
      2:       chance = u_random.threshold(0.5);
      default: chance = u_random.threshold(1.0);
    endcase
    for (i = 0; i < N; i = i + 1) begin
      u_random.draw;
      if (cycle % 256 == 0)                 next[i] = 1'b0;
      else if (req_o[i] && !served_i[i])    next[i] = u_random.value >= u_random.threshold(0.1 / N);
      else                                  next[i] = u_random.value < chance;
    end
    u_random.draw;
    req_o    <= next;
    accept_o <= u_random.value < u_random.threshold(0.8);
    cycle    <= cycle + 1;
  end

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
