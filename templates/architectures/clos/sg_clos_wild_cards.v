// sg_clos_wild_cards: carries connections that sg_clos_decomposer has too many of in one column
// through a pair of idle outer spares, as in Lee, Hwang and Carpinelli.
//
// The pair has one link to each middle switch. Its multiplexers keep a port's place on its switch,
// so it can also serve only one input and one output of each place.
`default_nettype none

module sg_clos_wild_cards #(
  parameter integer ROWS    = 2,
  parameter integer RADIX   = 2,
  parameter integer COLUMNS = 3,
  parameter integer ROW_W   = ROWS > 1 ? $clog2(ROWS) : 1,       // derived
  parameter integer PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1,     // derived
  parameter integer LINK_W  = COLUMNS > 1 ? $clog2(COLUMNS) : 1  // derived
) (
  input  wire                       clk_i,
  input  wire                       start_i,    // forget all connections
  input  wire                       offer_i,    // here is one
  input  wire [COLUMNS-1:0]         column_i,   // one-hot
  input  wire [ROW_W-1:0]           row_i,      // its input switch
  input  wire [ROW_W+2*PLACE_W-1:0] entry_i,    // {output switch, output, input}
  output wire                       taken_o,    // the pair carries it
  output reg  [RADIX*ROW_W-1:0]     entries_o,  // the settings of the multiplexers in front
  output reg  [COLUMNS*PLACE_W-1:0] first_o,    // of the spare input switch
  output reg  [RADIX*LINK_W-1:0]    last_o,     // of the spare output switch
  output wire [ROWS*RADIX-1:0]      exits_o     // the outputs that it serves
);

  reg [COLUMNS-1:0]     columns_q;
  reg [RADIX-1:0]       inlets_q, outlets_q;
  reg [RADIX*ROW_W-1:0] groups_q;  // the output switch of each place's output

  wire [PLACE_W-1:0] inlet, outlet;
  wire [ROW_W-1:0]   group;
  wire [RADIX-1:0]   inlets, outlets;
  wire [LINK_W-1:0]  link;

  assign {group, outlet, inlet} = entry_i;

  sg_onehot_decoder #(.N(RADIX)) u_inlets (.valid_i(1'b1), .index_i(inlet), .onehot_o(inlets));
  sg_onehot_decoder #(.N(RADIX)) u_outlets (.valid_i(1'b1), .index_i(outlet), .onehot_o(outlets));
  sg_onehot_encoder #(.N(COLUMNS)) u_link (.onehot_i(column_i), .index_o(link));

  wire [COLUMNS+2*RADIX-1:0] wanted = {column_i, inlets, outlets};

  assign taken_o = offer_i && !(|({columns_q, inlets_q, outlets_q} & wanted));

  always @(posedge clk_i) begin
    if (start_i)      {columns_q, inlets_q, outlets_q} <= {COLUMNS+2*RADIX{1'b0}};
    else if (taken_o) {columns_q, inlets_q, outlets_q} <= {columns_q, inlets_q, outlets_q} | wanted;
  end

  // What is not yet given away follows the offers, and so holds the right one once it is.
  genvar c, h, g;
  generate
    for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
      always @(posedge clk_i) if (!columns_q[c]) first_o[c*PLACE_W +: PLACE_W] <= inlet;
    end

    for (h = 0; h < RADIX; h = h + 1) begin : gen_place
      always @(posedge clk_i) begin
        if (!inlets_q[h])  entries_o[h*ROW_W +: ROW_W] <= row_i;
        if (!outlets_q[h]) {last_o[h*LINK_W +: LINK_W], groups_q[h*ROW_W +: ROW_W]} <= {link, group};
      end

      for (g = 0; g < ROWS; g = g + 1) begin : gen_output
        localparam [ROW_W-1:0] GROUP = g;

        assign exits_o[g*RADIX + h] = outlets_q[h] && groups_q[h*ROW_W +: ROW_W] == GROUP;
      end
    end
  endgenerate

endmodule

`default_nettype wire
