// sg_tb_stream_sink: compares the beats of one output with those that are due, and stalls at random.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_stream_sink #(
  parameter STREAM = 0,
  parameter WIDTH  = 8,
  parameter STEPS  = 0,
  parameter NUMBER = 0
) (
  input  wire             clk_i,
  input  wire             running_i,
  input  wire [31:0]      round_i,
  output wire             finished_o,  // with this round
  input  wire             excused_i,   // none of its beats is due
  input  wire             valid_i,
  output reg              ready_o = 1'b0,
  input  wire [WIDTH-1:0] beat_i
);

  sg_tb_random #(.STREAM(STREAM)) u_random ();

  reg [31:0]      rounds [0:STEPS];
  reg [WIDTH-1:0] beats  [0:STEPS];
  reg [WIDTH-1:0] masks  [0:STEPS];  // the bits that count
  integer         next = 0;
  reg             stalled = 1'b0;

  initial u_random.configure;

  task add(input [31:0] n, round, input [WIDTH-1:0] beat, mask);
    {rounds[n], beats[n], masks[n]} = {round, beat, mask};
  endtask

  task complain(input [8*48-1:0] why);
    begin
      $display("output %0d, round %0d, beat %0d", NUMBER, round_i, next);
      u_failure.fail(why);
    end
  endtask

  assign finished_o = next == STEPS || rounds[next] != round_i;

  always @(posedge clk_i) begin
    if (running_i) begin
      if (valid_i !== 1'b1) begin
        if (stalled || valid_i !== 1'b0) complain("tvalid fell before the beat was taken, or is X");
        if (excused_i && !finished_o) next = next + 1;
      end else if (excused_i || next == STEPS || rounds[next] != round_i) complain("a beat came that is not due");
      else if (((beat_i ^ beats[next]) & masks[next]) !== 0) complain("a beat is wrong");
      else if (ready_o) next = next + 1;
    end
    stalled = running_i && valid_i && !ready_o;
    u_random.draw;
    ready_o <= u_random.value[29:28] != 0;
  end

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
