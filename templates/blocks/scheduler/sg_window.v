// sg_window: N consecutive ones that slide along 2N-1 places, and start over.
//
// It marks the active rows, columns or diagonals of a wavefront scheduler.
`default_nettype none

module sg_window #(
  parameter integer N = 4  // 1 or more
) (
  input  wire           clk_i,
  input  wire           rst_i,   // synchronous, active high
  input  wire           step_i,
  output wire [2*N-2:0] mask_o,  // starts at places 0 to N-1
  output wire           last_o   // the next step starts over
);

  reg  [N-1:0]   ahead_q;  // the window's part of the first N places
  wire [2*N-1:0] mask = {~ahead_q, ahead_q};
  wire [N-1:0]   next = ahead_q << 1;

  assign mask_o = mask[2*N-2:0];
  assign last_o = N == 1 || !ahead_q[N > 1 ? N - 2 : 0];

  always @(posedge clk_i) begin
    if (rst_i || (step_i && last_o)) ahead_q <= {N{1'b1}};
    else if (step_i)                 ahead_q <= next;
  end

  wire unused = mask[2*N-1];

endmodule

`default_nettype wire
