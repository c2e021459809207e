// sg_ram: a memory with one write port and one registered read port, written so
// that tools infer block RAM.
//
// read_data_o changes one cycle after read_i and then holds. Reading a word in
// the cycle in which it is written gives an undefined result, which spares the
// tools their bypass logic.
`default_nettype none

module sg_ram #(
  parameter integer WIDTH  = 8,
  parameter integer DEPTH  = 16,  // words, 1 or more
  parameter integer ADDR_W = DEPTH > 1 ? $clog2(DEPTH) : 1  // derived
) (
  input  wire              clk_i,
  input  wire              write_i,
  input  wire [ADDR_W-1:0] write_addr_i,
  input  wire [WIDTH-1:0]  write_data_i,
  input  wire              read_i,
  input  wire [ADDR_W-1:0] read_addr_i,
  output reg  [WIDTH-1:0]  read_data_o
);

  (* no_rw_check, ramstyle = "no_rw_check" *)
  reg [WIDTH-1:0] words_q[0:DEPTH-1];

  always @(posedge clk_i) begin
    if (write_i) words_q[write_addr_i] <= write_data_i;
    if (read_i)  read_data_o <= words_q[read_addr_i];
  end

endmodule

`default_nettype wire
