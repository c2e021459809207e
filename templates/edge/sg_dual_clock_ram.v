// sg_dual_clock_ram: a memory that is written on one clock and read on another,
// written so that tools infer block RAM.
//
// read_data_o changes one cycle after read_i and then holds.
`default_nettype none

module sg_dual_clock_ram #(
  parameter integer WIDTH  = 8,
  parameter integer ADDR_W = 4
) (
  input  wire              write_clk_i,
  input  wire              write_i,
  input  wire [ADDR_W-1:0] write_addr_i,
  input  wire [WIDTH-1:0]  write_data_i,
  input  wire              read_clk_i,
  input  wire              read_i,
  input  wire [ADDR_W-1:0] read_addr_i,
  output wire [WIDTH-1:0]  read_data_o
);

  (* no_rw_check, ramstyle = "no_rw_check" *)
  reg [WIDTH-1:0] words_q[0:2**ADDR_W-1];
  reg [WIDTH-1:0] cdc_word_q;

  always @(posedge write_clk_i) if (write_i) words_q[write_addr_i] <= write_data_i;
  always @(posedge read_clk_i)  if (read_i)  cdc_word_q <= words_q[read_addr_i];

  assign read_data_o = cdc_word_q;

endmodule

`default_nettype wire
