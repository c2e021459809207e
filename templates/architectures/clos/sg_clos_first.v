// sg_clos_first: the state of one input switch under sg_clos_dispatcher.
//
// Matrices are indexed link*RADIX + input. Pointers move for a beat that got through, and past a
// link that a senior has tried in vain, since the link beyond it may be held for ever.
`default_nettype none

module sg_clos_first #(
  parameter integer RADIX   = 2,  // inputs
  parameter integer MIDDLES = 2,  // links
  parameter integer PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1  // derived
) (
  input  wire                       clk_i,
  input  wire                       rst_i,    // synchronous, active high
  input  wire [RADIX-1:0]           last_i,   // the input's beat ends its packet
  input  wire [MIDDLES*RADIX-1:0]   moves_i,  // the beats that cross in the next cycle
  input  wire [MIDDLES*RADIX-1:0]   tries_i,  // the links that seniors asked for
  output wire [RADIX-1:0]           taken_o,  // the inputs of the beats that cross
  output reg  [MIDDLES*RADIX-1:0]   held_o,   // links that belong to a packet under way
  output wire [RADIX-1:0]           busy_o,   // their inputs
  output wire [MIDDLES*RADIX-1:0]   link_ahead_o,
  output wire [RADIX*MIDDLES-1:0]   input_ahead_o,
  output wire [MIDDLES*PLACE_W-1:0] setting_o
);

  wire [RADIX*MIDDLES-1:0] by_input;
  wire [MIDDLES*RADIX-1:0] passed;

  sg_merge #(.N(MIDDLES), .WIDTH(RADIX)) u_taken (.data_i(moves_i), .data_o(taken_o));
  sg_merge #(.N(MIDDLES), .WIDTH(RADIX)) u_busy (.data_i(held_o), .data_o(busy_o));

  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(RADIX)) u_by_input (.rows_i(passed), .columns_o(by_input));

  sg_pointers #(.PORTS(MIDDLES), .STOPS(RADIX)) u_links (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .move_i    ({MIDDLES{1'b1}}),
    .stop_i    (passed),
    .matched_i ({MIDDLES{1'b1}}),
    .ahead_o   (link_ahead_o)
  );

  sg_pointers #(.PORTS(RADIX), .STOPS(MIDDLES)) u_inputs (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .move_i    ({RADIX{1'b1}}),
    .stop_i    (by_input),
    .matched_i ({RADIX{1'b1}}),
    .ahead_o   (input_ahead_o)
  );

  always @(posedge clk_i) begin
    if (rst_i) held_o <= {MIDDLES*RADIX{1'b0}};
    else       held_o <= moves_i & ~{MIDDLES{last_i}} | ~moves_i & held_o;
  end

  genvar r;
  generate
    for (r = 0; r < MIDDLES; r = r + 1) begin : gen_link
      wire [RADIX-1:0] moves = moves_i[r*RADIX +: RADIX];

      assign passed[r*RADIX +: RADIX] = |moves ? moves : tries_i[r*RADIX +: RADIX] & ~taken_o;

      sg_onehot_encoder #(.N(RADIX)) u_setting (
        .onehot_i (moves),
        .index_o  (setting_o[r*PLACE_W +: PLACE_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
