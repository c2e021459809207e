// sg_clos_decomposer: works out the settings with which a Clos network carries a permutation.
//
// From Lee, Hwang and Carpinelli, "A New Decomposition Algorithm for Rearrangeable Clos
// Interconnection Networks", 1996. The matrix has a row for each input switch and a column for each
// middle switch; an entry is an output switch, or spare. For each value in rising order, entries
// are swapped within rows, one pair at a time, until no column holds that value twice. When a swap
// brings in a smaller value, the row that holds its double is swapped next: so says the paper's
// prose, whereas its step 5D stays in the same row. Comparators stand in for the paper's sets.
//
// A value takes one cycle to check and one to read out. A swap takes four, and a successive one two.
// Before a swap, the surplus entry is offered to sg_clos_wild_cards; if that takes it, its place
// becomes spare.
//
// done_o is high from the end of the work to the next start_i. It never comes with fewer than
// RADIX working columns.
`default_nettype none

module sg_clos_decomposer #(
  parameter integer ROWS    = 2,
  parameter integer RADIX   = 2,  // ports on an outer switch
  parameter integer COLUMNS = 2,  // RADIX or more
  parameter integer ROW_W   = ROWS > 1 ? $clog2(ROWS) : 1,       // derived
  parameter integer PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1,     // derived
  parameter integer LINK_W  = COLUMNS > 1 ? $clog2(COLUMNS) : 1  // derived
) (
  input  wire                            clk_i,
  input  wire                            rst_i,     // synchronous, active high
  input  wire [COLUMNS-1:0]              failed_i,  // steady while it works
  input  wire                            start_i,
  input  wire [ROWS*RADIX*ROW_W-1:0]     group_i,   // with start_i: each input's output switch
  input  wire [ROWS*RADIX*PLACE_W-1:0]   place_i,   // and its output there
  output wire                            offer_o,   // see sg_clos_wild_cards for these five
  output wire [COLUMNS-1:0]              column_o,
  output wire [ROW_W-1:0]                row_o,
  output reg  [ROW_W+2*PLACE_W-1:0]      entry_o,
  input  wire                            taken_i,
  output wire                            done_o,
  output wire [ROWS*COLUMNS*ROW_W-1:0]   matrix_o,
  output wire [ROWS*COLUMNS*PLACE_W-1:0] first_o,   // the settings of each stage
  output wire [COLUMNS*ROWS*ROW_W-1:0]   middle_o,
  output reg  [ROWS*RADIX*LINK_W-1:0]    last_o
);

  localparam FIELDS_W = ROW_W + 2*PLACE_W;
  localparam ENTRY_W  = 2 + FIELDS_W;  // {balanced, used, output switch, output, input}
  localparam LINE_W   = COLUMNS * ENTRY_W;
  localparam FINAL    = ROWS - 1;

  // One-hot. LOOK and FOLLOW let the comparators catch up with a swap.
  localparam LOOK = 0, FIND = 1, AIM = 2, SWAP = 3, FOLLOW = 4, READ = 5, DONE = 6;

  reg [DONE:0]           state_q;
  reg [ROW_W-1:0]        value_q;       // all smaller ones are balanced
  reg [ROW_W-1:0]        sought_q;      // the next one, or during successive swaps the one that came in
  reg [ROWS*COLUMNS-1:0] holds_q;       // the entries that were sought in the cycle before
  reg [COLUMNS-1:0]      from_q;        // the excessive column
  reg [COLUMNS-1:0]      deficient_q;
  reg [COLUMNS-1:0]      to_q;          // one of those
  reg [ROWS-1:0]         candidates_q;  // the rows that could give up an entry
  reg [ROWS-1:0]         first_q, second_q;
  reg [ROWS-1:0]         swapped_q;     // the row of the swap before
  reg                    rescue_q;      // from_q has failed, and any of its entries will do
  reg                    offer_q;

  // Row by row, and column by column.
  wire [ROWS*COLUMNS-1:0]         used, holds;
  wire [COLUMNS*ROWS-1:0]         holds_by_column;
  wire [ROWS*COLUMNS*PLACE_W-1:0] places;

  wire [COLUMNS-1:0]         occupied, present, excessive, row_used, past_from, past_to;
  wire [ROWS-1:0]            candidates, doubles, harmless, past_first, past_second;
  wire [ROWS*ROW_W-1:0]      incoming;
  wire [ROWS*FIELDS_W-1:0]   outgoing;
  wire [ROW_W-1:0]           brought;
  wire [FIELDS_W-1:0]        surplus;
  wire [COLUMNS*PLACE_W-1:0] outlets;
  wire [RADIX*LINK_W-1:0]    exits;

  sg_transpose #(.ROWS(ROWS), .COLUMNS(COLUMNS)) u_holds (.rows_i(holds_q), .columns_o(holds_by_column));
  sg_merge #(.N(ROWS), .WIDTH(COLUMNS)) u_occupied (.data_i(used), .data_o(occupied));

  // FIND: failed columns are emptied first.
  wire [COLUMNS-1:0] stranded = occupied & failed_i;
  wire               rescue   = |stranded;
  wire [COLUMNS-1:0] crowded  = rescue ? stranded : excessive;
  wire [COLUMNS-1:0] from     = crowded & ~past_from;
  wire               balanced = state_q[FIND] && !(|crowded);

  sg_any_below #(.N(COLUMNS)) u_from (.bits_i(crowded), .below_o(past_from));

  // AIM: a column where the first row has a spare makes a wild swap.
  wire [ROWS-1:0]    first  = candidates_q & ~past_first;
  wire [ROWS-1:0]    others = candidates_q & past_first;
  wire [COLUMNS-1:0] wild   = deficient_q & ~row_used;
  wire [COLUMNS-1:0] roomy  = (|wild || rescue_q) ? wild : deficient_q;

  sg_any_below #(.N(ROWS)) u_first (.bits_i(candidates_q), .below_o(past_first));
  sg_any_below #(.N(ROWS)) u_second (.bits_i(others), .below_o(past_second));
  sg_any_below #(.N(COLUMNS)) u_to (.bits_i(roomy), .below_o(past_to));
  sg_onehot_mux #(.N(ROWS), .WIDTH(COLUMNS)) u_row_used (.data_i(used), .select_i(first), .data_o(row_used));
  sg_onehot_mux #(.N(ROWS), .WIDTH(FIELDS_W)) u_surplus (.data_i(outgoing), .select_i(first), .data_o(surplus));

  // SWAP: the first row, unless only the second one ends the step at once.
  wire            first_ends  = |(first_q & harmless);
  wire            second_ends = |(second_q & harmless);
  wire [ROWS-1:0] row         = (!first_ends && second_ends) ? second_q : first_q;
  wire            goes_on     = |(first_q & ~harmless) && !second_ends && !taken_i;
  wire            swaps       = state_q[SWAP] && |to_q && !taken_i;

  sg_onehot_mux #(.N(ROWS), .WIDTH(ROW_W)) u_brought (.data_i(incoming), .select_i(first_q), .data_o(brought));
  sg_onehot_encoder #(.N(ROWS)) u_row (.onehot_i(first_q), .index_o(row_o));

  wire at_end = value_q == FINAL[ROW_W-1:0];

  always @(posedge clk_i) begin
    if (rst_i || start_i) begin
      state_q  <= rst_i ? 7'd1 << DONE : 7'd1 << LOOK;
      value_q  <= {ROW_W{1'b0}};
      sought_q <= {ROW_W{1'b0}};
      offer_q  <= 1'b0;
    end else begin
      state_q[LOOK]   <= state_q[SWAP] && !goes_on;
      state_q[FIND]   <= state_q[LOOK] || (balanced && !at_end);
      state_q[AIM]    <= state_q[FIND] && !balanced;
      state_q[SWAP]   <= state_q[AIM] || state_q[FOLLOW];
      state_q[FOLLOW] <= state_q[SWAP] && goes_on;
      state_q[READ]   <= at_end ? balanced : state_q[READ];
      state_q[DONE]   <= state_q[DONE] || (state_q[READ] && at_end);
      offer_q         <= state_q[AIM] && !rescue_q;

      if (balanced || state_q[READ]) value_q <= sought_q;

      if (state_q[SWAP]) sought_q <= goes_on ? brought : value_q;
      else               sought_q <= sought_q == FINAL[ROW_W-1:0] ? {ROW_W{1'b0}} : sought_q + 1'b1;
    end

    if (state_q[FIND]) from_q <= from;
    if (state_q[AIM])  to_q   <= roomy & ~past_to;
    if (state_q[AIM])  entry_o <= surplus;

    holds_q      <= holds;
    rescue_q     <= rescue;
    deficient_q  <= ~failed_i & (rescue ? {COLUMNS{1'b1}} : ~present);
    candidates_q <= candidates;
    first_q      <= state_q[AIM] ? first : doubles & ~swapped_q;
    second_q     <= state_q[AIM] ? others & ~past_second : {ROWS{1'b0}};
    swapped_q    <= first_q;
  end

  assign offer_o  = offer_q;
  assign column_o = from_q;
  assign done_o   = state_q[DONE];

  // READ: the settings for one output switch in each cycle, shifted in from the top.
  wire [(ROWS+1)*RADIX*LINK_W-1:0] last = {exits, last_o};

  always @(posedge clk_i) if (state_q[READ]) last_o <= last[RADIX*LINK_W +: ROWS*RADIX*LINK_W];

  wire unused = ^last[RADIX*LINK_W-1:0];

  genvar i, c, h;
  generate
    for (i = 0; i < ROWS; i = i + 1) begin : gen_row
      reg  [LINE_W-1:0]  line_q;
      wire [ENTRY_W-1:0] leaving, entering;

      sg_onehot_mux #(.N(COLUMNS), .WIDTH(ENTRY_W)) u_leaving (.data_i(line_q), .select_i(from_q), .data_o(leaving));
      sg_onehot_mux #(.N(COLUMNS), .WIDTH(ENTRY_W)) u_entering (.data_i(line_q), .select_i(to_q), .data_o(entering));

      wire [COLUMNS-1:0] eligible = rescue ? used[i*COLUMNS +: COLUMNS] : holds_q[i*COLUMNS +: COLUMNS];

      assign incoming[i*ROW_W +: ROW_W]       = entering[2*PLACE_W +: ROW_W];
      assign outgoing[i*FIELDS_W +: FIELDS_W] = leaving[FIELDS_W-1:0];
      assign harmless[i]                      = !entering[ENTRY_W-1];
      assign candidates[i]                    = |(eligible & from);
      assign doubles[i]                       = |(holds[i*COLUMNS +: COLUMNS] & from_q);

      for (c = 0; c < COLUMNS; c = c + 1) begin : gen_entry
        localparam AT = i*COLUMNS + c;

        wire [ENTRY_W-1:0] loaded;
        wire               in_use;

        if (c < RADIX) begin : gen_input
          localparam [PLACE_W-1:0] INLET = c;
          localparam               LANE  = i*RADIX + c;

          assign loaded = {2'b01, group_i[LANE*ROW_W +: ROW_W], place_i[LANE*PLACE_W +: PLACE_W], INLET};
        end else begin : gen_spare
          assign loaded = {ENTRY_W{1'b0}};
        end

        always @(posedge clk_i) begin
          if (start_i)
            line_q[c*ENTRY_W +: ENTRY_W] <= loaded;
          else if (swaps && row[i] && (from_q[c] || to_q[c]))
            line_q[c*ENTRY_W +: ENTRY_W] <= from_q[c] ? entering : leaving;
          else if (taken_i && first_q[i] && from_q[c])
            line_q[c*ENTRY_W + FIELDS_W] <= 1'b0;
          else if (balanced && holds_q[AT])
            line_q[c*ENTRY_W + FIELDS_W + 1] <= 1'b1;
        end

        assign {in_use, matrix_o[AT*ROW_W +: ROW_W], places[AT*PLACE_W +: PLACE_W], first_o[AT*PLACE_W +: PLACE_W]} =
            line_q[c*ENTRY_W +: FIELDS_W + 1];
        assign used[AT]  = COLUMNS == RADIX || in_use;
        assign holds[AT] = used[AT] && matrix_o[AT*ROW_W +: ROW_W] == sought_q;
      end
    end

    for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
      wire [ROWS-1:0]           rows = holds_by_column[c*ROWS +: ROWS];
      wire [ROWS-1:0]           past_row;
      wire [ROWS*PLACE_W-1:0]   column;
      wire [ROW_W-1:0]          source;
      reg  [ROWS*ROW_W-1:0]     sources_q;
      wire [(ROWS+1)*ROW_W-1:0] sources = {source, sources_q};
      wire                      unused_oldest = ^sources[ROW_W-1:0];

      for (i = 0; i < ROWS; i = i + 1) begin : gen_place
        assign column[i*PLACE_W +: PLACE_W] = places[(i*COLUMNS + c)*PLACE_W +: PLACE_W];
      end

      assign present[c]   = |rows;
      assign excessive[c] = |(rows & past_row);

      sg_any_below #(.N(ROWS)) u_past_row (.bits_i(rows), .below_o(past_row));
      sg_onehot_encoder #(.N(ROWS)) u_source (.onehot_i(rows), .index_o(source));
      sg_onehot_mux #(.N(ROWS), .WIDTH(PLACE_W)) u_outlet (
        .data_i   (column),
        .select_i (rows),
        .data_o   (outlets[c*PLACE_W +: PLACE_W])
      );

      always @(posedge clk_i) if (state_q[READ]) sources_q <= sources[ROW_W +: ROWS*ROW_W];

      assign middle_o[c*ROWS*ROW_W +: ROWS*ROW_W] = sources_q;
    end

    for (h = 0; h < RADIX; h = h + 1) begin : gen_exit
      localparam [PLACE_W-1:0] OUTLET = h;

      wire [COLUMNS-1:0] link;

      for (c = 0; c < COLUMNS; c = c + 1) begin : gen_link
        assign link[c] = present[c] && outlets[c*PLACE_W +: PLACE_W] == OUTLET;
      end

      sg_onehot_encoder #(.N(COLUMNS)) u_link (.onehot_i(link), .index_o(exits[h*LINK_W +: LINK_W]));
    end
  endgenerate

endmodule

`default_nettype wire
