// sg_tile_link: the beats and credits that come to a tile from another, through CYCLES registers.
`default_nettype none

module sg_tile_link #(
  parameter integer VCS    = 1,
  parameter integer WIDTH  = 8,
  parameter integer CYCLES = 1   // 0 or more
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire [VCS-1:0]   write_i,
  input  wire [WIDTH-1:0] data_i,
  output wire [VCS-1:0]   credit_o,
  output wire [VCS-1:0]   write_o,
  output wire [WIDTH-1:0] data_o,
  input  wire [VCS-1:0]   credit_i
);

  sg_valid_delay #(.WIDTH(2*VCS), .CYCLES(CYCLES)) u_strobes (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i ({write_i, credit_i}),
    .valid_o ({write_o, credit_o})
  );

  sg_delay #(.WIDTH(WIDTH), .CYCLES(CYCLES)) u_data (.clk_i(clk_i), .data_i(data_i), .data_o(data_o));

endmodule

`default_nettype wire
