// sg_stream_rules: what the sender on a valid/ready stream owes its receiver.
//
// A beat that is offered and not taken is offered again, unchanged.
`default_nettype none

module sg_stream_rules #(
  parameter WIDTH = 1
) (
  input  wire             clk_i,
  input  wire             rst_i,
  input  wire             valid_i,
  input  wire             ready_i,
  input  wire [WIDTH-1:0] beat_i
);

  reg             stalled_q;
  reg [WIDTH-1:0] beat_q;

  always @(posedge clk_i) begin
    stalled_q <= !rst_i && valid_i && !ready_i;
    beat_q    <= beat_i;
  end

  always @* if (!rst_i) begin
    stalled_beat_holds_still: assert (!stalled_q || (valid_i && beat_i == beat_q));
    stalled_beat_is_taken:    cover (stalled_q && ready_i);
  end

endmodule

`default_nettype wire
