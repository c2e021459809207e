// sg_value_crossing: keeps a copy of a value on another clock, by a handshake that goes round and round.
//
// The value may jump, which a Gray code may not. The copy is a value that it had up to three cycles of
// the near clock and six of the far one before. Both sides must be cleared together, as sg_reset_crossing
// does it.
`default_nettype none

module sg_value_crossing #(
  parameter integer WIDTH = 4
) (
  input  wire             clk_i,
  input  wire             clear_i,
  input  wire [WIDTH-1:0] value_i,
  input  wire             far_clk_i,
  input  wire             far_clear_i,
  output wire [WIDTH-1:0] far_value_o
);

  reg  [WIDTH-1:0] sent_q, cdc_word_q;
  reg              asked_q, answered_q;
  wire             asked, answered;

  sg_synchronizer u_asked    (.clk_i(far_clk_i), .set_i(1'b0), .data_i(asked_q),    .data_o(asked));
  sg_synchronizer u_answered (.clk_i(clk_i),     .set_i(1'b0), .data_i(answered_q), .data_o(answered));

  always @(posedge clk_i) begin
    if (clear_i || answered == asked_q) sent_q <= clear_i ? {WIDTH{1'b0}} : value_i;
    asked_q <= !clear_i && !answered;
  end

  always @(posedge far_clk_i) begin
    if (far_clear_i || asked != answered_q) cdc_word_q <= far_clear_i ? {WIDTH{1'b0}} : sent_q;
    answered_q <= !far_clear_i && asked;
  end

  assign far_value_o = cdc_word_q;

endmodule

`default_nettype wire
