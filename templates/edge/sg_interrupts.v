// sg_interrupts: remembers events until software writes a 1 to their bits, and raises irq_o for those
// that are enabled.
`default_nettype none

module sg_interrupts #(
  parameter integer N = 5  // up to 8
) (
  input  wire         clk_i,
  input  wire         rst_i,  // synchronous, active high
  input  wire [N-1:0] event_i,
  input  wire         clear_i,
  input  wire         enable_i,
  input  wire [N-1:0] write_data_i,
  output reg  [N-1:0] pending_o,
  output reg  [N-1:0] enabled_o,
  output reg          irq_o
);

  reg [N-1:0] event_q;

  always @(posedge clk_i) begin
    if (rst_i) begin
      {event_q, pending_o, enabled_o, irq_o} <= 0;
    end else begin
      event_q   <= event_i;
      pending_o <= event_q | (clear_i ? pending_o & ~write_data_i : pending_o);
      irq_o     <= |(pending_o & enabled_o);
      if (enable_i) enabled_o <= write_data_i;
    end
  end

endmodule

`default_nettype wire
