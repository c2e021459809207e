// sg_port_watch: what a stream is doing, for the registers.
`default_nettype none

module sg_port_watch #(
  parameter integer CYCLES = 1024  // without a beat, after which it counts as stuck
) (
  input  wire        clk_i,
  input  wire        rst_i,    // synchronous, active high
  input  wire        valid_i,
  input  wire        ready_i,
  input  wire        last_i,
  output wire [31:0] state_o   // {stuck, waits, paused, inside}, a cycle late
);

  reg  inside_q, paused_q, waits_q;
  wire stuck;

  always @(posedge clk_i) begin
    inside_q <= !rst_i && (valid_i && ready_i ? !last_i : inside_q);
    paused_q <= !rst_i && inside_q && !valid_i;
    waits_q  <= !rst_i && valid_i && !ready_i;
  end

  sg_timeout #(.CYCLES(CYCLES)) u_stuck (.clk_i(clk_i), .restart_i(rst_i || !paused_q && !waits_q), .expired_o(stuck));

  assign state_o = {28'd0, stuck, waits_q, paused_q, inside_q};

endmodule

`default_nettype wire
