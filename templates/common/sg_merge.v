// sg_merge: the bitwise OR of N words. Combinational.
`default_nettype none

module sg_merge #(
  parameter integer N     = 4,  // words, 1 or more
  parameter integer WIDTH = 8
) (
  input  wire [N*WIDTH-1:0] data_i,
  output wire [WIDTH-1:0]   data_o
);

  sg_onehot_mux #(.N(N), .WIDTH(WIDTH)) u_all (
    .data_i   (data_i),
    .select_i ({N{1'b1}}),
    .data_o   (data_o)
  );

endmodule

`default_nettype wire
