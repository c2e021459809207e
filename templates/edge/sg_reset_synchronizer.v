// sg_reset_synchronizer: stretches an asynchronous reset. held_o rises with it,
// clock or no clock, and bit n falls n + 1 edges of clk_i after it has ended. Bit 0
// may be metastable. The timing constraints find the register by its name.
`default_nettype none

module sg_reset_synchronizer #(
  parameter integer STAGES = 2  // 2 or more
) (
  input  wire              clk_i,
  input  wire              async_rst_i,  // active high
  output wire [STAGES-1:1] held_o
);

  (* ASYNC_REG = "TRUE", altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED" *)
  reg [STAGES-1:0] cdc_held_q;

  always @(posedge clk_i or posedge async_rst_i) begin
    if (async_rst_i) cdc_held_q <= {STAGES{1'b1}};
    else             cdc_held_q <= cdc_held_q << 1;
  end

  assign held_o = cdc_held_q[STAGES-1:1];

endmodule

`default_nettype wire
