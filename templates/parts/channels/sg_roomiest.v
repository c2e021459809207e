// sg_roomiest: names the emptiest of N buffers, in three coarse classes.
//
// From section 7.8.3 of Scott, Abts, Kim and Dally, "The BlackWidow High-Radix Clos Network",
// 2006. A buffer holds the beats whose credits are not back.
`default_nettype none

module sg_roomiest #(
  parameter integer N     = 2,
  parameter integer FIRST = 0,  // buffers below this one are never named
  parameter integer MOST  = 8,  // beats in a buffer
  parameter integer LOW   = 4,  // one that holds fewer is in the best class
  parameter integer HIGH  = 4   // and one that holds fewer than this in the second
) (
  input  wire         clk_i,
  input  wire         rst_i,  // synchronous, active high
  input  wire         enable_i,
  input  wire [N-1:0] write_i,
  input  wire [N-1:0] credit_i,
  output reg  [N-1:0] best_o  // all of the best class that has any; zero without enable_i
);

  localparam COUNT_W = $clog2(MOST + 1);

  localparam [N-1:0] ALLOWED = {N{1'b1}} << FIRST;
  localparam [31:0]  LOW_MARK = LOW, HIGH_MARK = HIGH;

  wire [N-1:0] low, middle;

  genvar n;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_buffer
      reg [COUNT_W-1:0] held_q;

      always @(posedge clk_i) begin
        if (rst_i)                          held_q <= {COUNT_W{1'b0}};
        else if (write_i[n] != credit_i[n]) held_q <= write_i[n] ? held_q + 1'b1 : held_q - 1'b1;
      end

      assign low[n]    = ALLOWED[n] && held_q < LOW_MARK[COUNT_W-1:0];
      assign middle[n] = ALLOWED[n] && held_q < HIGH_MARK[COUNT_W-1:0];
    end
  endgenerate

  always @(posedge clk_i) best_o <= !enable_i ? {N{1'b0}} : |low ? low : |middle ? middle : ALLOWED;

endmodule

`default_nettype wire
