// sg_delay: a word, CYCLES cycles later. There is no reset: see sg_valid_delay.
`default_nettype none

module sg_delay #(
  parameter integer WIDTH  = 8,
  parameter integer CYCLES = 1   // 0 or more
) (
  input  wire             clk_i,
  input  wire [WIDTH-1:0] data_i,
  output wire [WIDTH-1:0] data_o
);

  generate
    if (CYCLES == 0) begin : gen_wire
      wire unused = clk_i;

      assign data_o = data_i;
    end else begin : gen_registers
      reg  [CYCLES*WIDTH-1:0]     words_q;
      wire [(CYCLES+1)*WIDTH-1:0] chain = {words_q, data_i};

      always @(posedge clk_i) words_q <= chain[CYCLES*WIDTH-1:0];

      assign data_o = chain[CYCLES*WIDTH +: WIDTH];
    end
  endgenerate

endmodule

`default_nettype wire
