// sg_gray_counter: a counter that another clock domain can read, as a Gray code.
//
// Clearing changes many bits at once; the far side must not look meanwhile.
`default_nettype none

module sg_gray_counter #(
  parameter integer WIDTH = 4  // 2 or more
) (
  input  wire             clk_i,
  input  wire             clear_i,
  input  wire             step_i,
  output reg  [WIDTH-1:0] count_o,
  output reg  [WIDTH-1:0] gray_o,
  input  wire             far_clk_i,
  output wire [WIDTH-1:0] far_gray_o
);

  wire [WIDTH-1:0] next = count_o + 1'b1;

  always @(posedge clk_i) begin
    if (clear_i) begin
      count_o <= {WIDTH{1'b0}};
      gray_o  <= {WIDTH{1'b0}};
    end else if (step_i) begin
      count_o <= next;
      gray_o  <= next ^ (next >> 1);
    end
  end

  sg_synchronizer #(.WIDTH(WIDTH)) u_far (
    .clk_i  (far_clk_i),
    .set_i  (1'b0),
    .data_i (gray_o),
    .data_o (far_gray_o)
  );

endmodule

`default_nettype wire
