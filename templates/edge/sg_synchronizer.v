// sg_synchronizer: brings a level, or a Gray code, into the domain of clk_i through
// two flip-flops. The timing constraints find the first by its name.
`default_nettype none

module sg_synchronizer #(
  parameter integer WIDTH = 1
) (
  input  wire             clk_i,
  input  wire             set_i,   // synchronous: fills both stages with ones
  input  wire [WIDTH-1:0] data_i,  // straight from a register of another clock
  output wire [WIDTH-1:0] data_o
);

  (* ASYNC_REG = "TRUE", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg [WIDTH-1:0] cdc_meta_q;
  (* ASYNC_REG = "TRUE", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg [WIDTH-1:0] settled_q;

  always @(posedge clk_i) begin
    cdc_meta_q <= set_i ? {WIDTH{1'b1}} : data_i;
    settled_q  <= set_i ? {WIDTH{1'b1}} : cdc_meta_q;
  end

  assign data_o = settled_q;

endmodule

`default_nettype wire
