// sg_setting: a word that software writes, byte by byte.
`default_nettype none

module sg_setting #(
  parameter [31:0] INITIAL = 0
) (
  input  wire        clk_i,
  input  wire        rst_i,  // synchronous, active high
  input  wire        write_i,
  input  wire [31:0] write_data_i,
  input  wire [3:0]  write_strb_i,
  output reg  [31:0] value_o
);

  integer b;
  always @(posedge clk_i)
    for (b = 0; b < 4; b = b + 1)
      if (rst_i || write_i && write_strb_i[b]) value_o[8*b +: 8] <= rst_i ? INITIAL[8*b +: 8] : write_data_i[8*b +: 8];

endmodule

`default_nettype wire
