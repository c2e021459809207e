// selftest_report: sends the line PASS or FAIL on a UART, as 8 data bits, no
// parity and one stop bit. fail_i is read in the cycle after start_i.
`default_nettype none

module selftest_report #(
  parameter integer BIT_CYCLES = 104  // 2 to 65536
) (
  input  wire clk_i,
  input  wire rst_i,  // synchronous, active high
  input  wire start_i,
  input  wire fail_i,
  output reg  busy_o,
  output wire tx_o
);

  localparam [31:0] LAST_CYCLE = BIT_CYCLES - 1;
  localparam [47:0] PASS = {"PASS", 16'h0d0a}, FAIL = {"FAIL", 16'h0d0a};

  reg [15:0] cycle_q;
  reg [3:0]  bit_q;
  reg [2:0]  left_q;  // characters after this one
  reg        started_q;
  reg        fail_q;
  reg        low_q;   // inverted, so that the line is idle from power-up

  wire [47:0] line  = fail_q ? FAIL : PASS;
  wire [9:0]  frame = {1'b1, line[left_q*8 +: 8], 1'b0};

  always @(posedge clk_i) begin
    started_q <= start_i;
    if (started_q) fail_q <= fail_i;
    low_q <= !rst_i && busy_o && !frame[bit_q];

    if (rst_i || !busy_o) begin
      busy_o  <= !rst_i && start_i;
      cycle_q <= 16'd0;
      bit_q   <= 4'd0;
      left_q  <= 3'd5;
    end else if (cycle_q != LAST_CYCLE[15:0]) begin
      cycle_q <= cycle_q + 16'd1;
    end else begin
      cycle_q <= 16'd0;
      bit_q   <= bit_q == 4'd9 ? 4'd0 : bit_q + 4'd1;
      if (bit_q == 4'd9) {busy_o, left_q} <= {left_q != 3'd0, left_q - 3'd1};
    end
  end

  assign tx_o = !low_q;

endmodule

`default_nettype wire
