// sg_writable_table: a router's table in registers, with an entry for each router that has endpoints.
//
// A word is {router, entry, links}, in 8, 8 and 16 bits. One for the router's own entry, or with no link, is ignored.
`default_nettype none

module sg_writable_table #(
  parameter integer ROUTER  = 0,
  parameter integer OWN     = 0,
  parameter integer ENTRIES = 2,
  parameter integer NODE_W  = 4,
  parameter integer LINKS   = 4
) (
  input  wire                              clk_i,
  input  wire                              rst_i,      // synchronous, active high
  input  wire [ENTRIES*(NODE_W+LINKS)-1:0] initial_i,  // {last endpoint, links} for each
  input  wire                              write_i,
  input  wire [31:0]                       word_i,
  output wire [ENTRIES*(NODE_W+LINKS)-1:0] table_o
);

  localparam ENTRY_W = NODE_W + LINKS;

  wire ours   = write_i && word_i[31:24] == ROUTER[7:0] && |word_i[LINKS-1:0];
  wire unused = ^word_i[15:0];

  genvar n;
  generate
    for (n = 0; n < ENTRIES; n = n + 1) begin : gen_entry
      reg [LINKS-1:0] links_q;

      always @(posedge clk_i) begin
        if (rst_i)                                       links_q <= initial_i[n*ENTRY_W +: LINKS];
        else if (ours && word_i[23:16] == n && n != OWN) links_q <= word_i[LINKS-1:0];
      end

      assign table_o[n*ENTRY_W +: ENTRY_W] = {initial_i[n*ENTRY_W + LINKS +: NODE_W], links_q};
    end
  endgenerate

endmodule

`default_nettype wire
