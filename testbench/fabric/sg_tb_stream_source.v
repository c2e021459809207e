// sg_tb_stream_source: plays the beats of one input, with random pauses and noise between them.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_stream_source #(
  parameter STREAM = 0,
  parameter WIDTH  = 8,
  parameter STEPS  = 0,
  parameter PACE   = 1   // its cycles in one of the slowest clock
) (
  input  wire             clk_i,
  input  wire             running_i,
  input  wire [31:0]      round_i,
  output wire             finished_o,  // with this round
  output reg              valid_o = 1'b0,
  input  wire             ready_i,
  output reg  [WIDTH-1:0] beat_o = 0
);

  sg_tb_random #(.STREAM(STREAM)) u_random ();

  reg [31:0]      rounds [0:STEPS];
  reg [WIDTH-1:0] beats  [0:STEPS];
  reg [31:0]      rests  [0:STEPS];  // for a fabric that would drop what follows too soon
  integer         next = 0, resting = 0;

  initial u_random.configure;

  task add(input [31:0] n, round, input [WIDTH-1:0] beat, input [31:0] rest);
    {rounds[n], beats[n], rests[n]} = {round, beat, rest};
  endtask

  assign finished_o = next == STEPS || rounds[next] != round_i;

  always @(posedge clk_i) begin
    if (valid_o && ready_i) begin
      resting = rests[next] * PACE;
      next    = next + 1;
    end
    if (!valid_o || ready_i) begin
      u_random.draw;
      if (running_i && next != STEPS && rounds[next] == round_i && resting == 0 && u_random.value[29:27] != 0)
        {valid_o, beat_o} <= {1'b1, beats[next]};
      else begin
        valid_o <= 1'b0;
        beat_o  <= {(WIDTH + 31) / 32{u_random.state[55:24]}};
      end
      if (resting != 0) resting = resting - 1;
    end
  end

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
