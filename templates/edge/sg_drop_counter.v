// sg_drop_counter: counts the pulses on N lines, any number of them in a cycle.
//
// The count wraps, and includes a pulse two cycles after it.
`default_nettype none

module sg_drop_counter #(
  parameter N = 4  // lines, 1 or more
) (
  input  wire         clk_i,
  input  wire         rst_i,  // synchronous, active high
  input  wire [N-1:0] drop_i,
  output reg  [31:0]  count_o
);

  localparam SUM_W = $clog2(N + 1);
  localparam [SUM_W-1:0] ONE = 1;

  reg [SUM_W-1:0] sum_d, sum_q;
  integer i;

  always @* begin
    sum_d = {SUM_W{1'b0}};
    for (i = 0; i < N; i = i + 1) sum_d = sum_d + (ONE & {SUM_W{drop_i[i]}});
  end

  always @(posedge clk_i) begin
    sum_q   <= rst_i ? {SUM_W{1'b0}} : sum_d;
    count_o <= rst_i ? 32'd0 : count_o + {{32-SUM_W{1'b0}}, sum_q};
  end

endmodule

`default_nettype wire
