// sg_lut_ram: a small memory that is read within the cycle. Tools build it from LUT RAM where the part has it, and
// from registers elsewhere.
`default_nettype none

module sg_lut_ram #(
  parameter integer WIDTH  = 8,
  parameter integer ADDR_W = 2
) (
  input  wire              clk_i,
  input  wire              write_i,
  input  wire [ADDR_W-1:0] write_addr_i,
  input  wire [WIDTH-1:0]  write_data_i,
  input  wire [ADDR_W-1:0] read_addr_i,
  output wire [WIDTH-1:0]  read_data_o
);

  (* no_rw_check, ramstyle = "no_rw_check" *)
  reg [WIDTH-1:0] words_q[0:2**ADDR_W-1];

  always @(posedge clk_i) if (write_i) words_q[write_addr_i] <= write_data_i;

  assign read_data_o = words_q[read_addr_i];

endmodule

`default_nettype wire
