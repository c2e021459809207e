// sg_clos_decomposer: works out the settings with which a Clos network carries a permutation.
//
// From Lee, Hwang and Carpinelli, "A New Decomposition Algorithm for Rearrangeable Clos
// Interconnection Networks", 1996. The matrix has a row for each input switch and a column for each
// middle switch; an entry is an output switch, or spare. For each value in rising order, entries
// are swapped within rows, one pair in a cycle, until no column holds that value twice. When a swap
// brings in a smaller value, the row that holds its double is swapped next: so says the paper's
// prose, whereas its step 5D stays in the same row. Comparators stand in for the paper's sets.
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
  output wire                            done_o,
  output wire [ROWS*COLUMNS*ROW_W-1:0]   matrix_o,
  output wire [ROWS*COLUMNS*PLACE_W-1:0] first_o,   // the settings of each stage
  output wire [COLUMNS*ROWS*ROW_W-1:0]   middle_o,
  output reg  [ROWS*RADIX*LINK_W-1:0]    last_o
);

  localparam ENTRY_W = 1 + ROW_W + 2*PLACE_W;  // {used, output switch, output, input}
  localparam LINE_W  = COLUMNS * ENTRY_W;
  localparam FINAL   = ROWS - 1;

  localparam [1:0] FIND = 0, SWAP = 1, READ = 2, DONE = 3;

  reg [1:0]         state_q;
  reg [ROW_W-1:0]   value_q;    // all smaller ones are balanced
  reg [ROW_W-1:0]   sought_q;   // the same, or during successive swaps the one that came in
  reg [COLUMNS-1:0] from_q;     // the excessive column
  reg [COLUMNS-1:0] to_q;       // the deficient one
  reg [ROWS-1:0]    swapped_q;  // the row of the swap before
  reg               rescue_q;   // from_q has failed, and any of its entries will do

  // Row by row, and column by column.
  wire [ROWS*COLUMNS-1:0]         used, holds;
  wire [COLUMNS*ROWS-1:0]         holds_by_column;
  wire [ROWS*COLUMNS*PLACE_W-1:0] places;

  wire [COLUMNS-1:0]         occupied, present, excessive, row_used;
  wire [ROWS-1:0]            candidates, harmless;
  wire [ROWS*ROW_W-1:0]      incoming;
  wire [ROW_W-1:0]           brought;
  wire [COLUMNS*PLACE_W-1:0] outlets;
  wire [RADIX*LINK_W-1:0]    exits;

  sg_transpose #(.ROWS(ROWS), .COLUMNS(COLUMNS)) u_holds (.rows_i(holds), .columns_o(holds_by_column));
  sg_merge #(.N(ROWS), .WIDTH(COLUMNS)) u_occupied (.data_i(used), .data_o(occupied));

  // FIND: failed columns are emptied first. A column where the row has a spare makes a wild swap.
  wire [COLUMNS-1:0] stranded  = occupied & failed_i;
  wire               rescue    = |stranded;
  wire [COLUMNS-1:0] crowded   = rescue ? stranded : excessive;
  wire [COLUMNS-1:0] deficient = ~failed_i & (rescue ? {COLUMNS{1'b1}} : ~present);
  wire [COLUMNS-1:0] wild      = deficient & ~row_used;
  wire [COLUMNS-1:0] roomy     = (|wild || rescue) ? wild : deficient;
  wire [COLUMNS-1:0] from      = state_q == FIND ? crowded & -crowded : from_q;
  wire               any_entry = state_q == FIND ? rescue : rescue_q;

  // SWAP: the first row, unless only the second one ends the step at once.
  wire [ROWS-1:0] first  = candidates & -candidates;
  wire [ROWS-1:0] others = candidates & ~first;
  wire [ROWS-1:0] second = others & -others;
  wire [ROWS-1:0] row    = (!(|(first & harmless)) && |(second & harmless)) ? second : first;
  wire            goes_on = |(row & ~harmless);

  sg_onehot_mux #(.N(ROWS), .WIDTH(COLUMNS)) u_row_used (.data_i(used), .select_i(first), .data_o(row_used));
  sg_onehot_mux #(.N(ROWS), .WIDTH(ROW_W)) u_brought (.data_i(incoming), .select_i(row), .data_o(brought));

  wire             at_end = value_q == FINAL[ROW_W-1:0];
  wire [ROW_W-1:0] next   = at_end ? {ROW_W{1'b0}} : value_q + 1'b1;

  always @(posedge clk_i) begin
    if (rst_i || start_i) begin
      state_q   <= rst_i ? DONE : FIND;
      value_q   <= {ROW_W{1'b0}};
      sought_q  <= {ROW_W{1'b0}};
      swapped_q <= {ROWS{1'b0}};
    end else if (state_q == SWAP) begin
      state_q   <= goes_on ? SWAP : FIND;
      sought_q  <= goes_on ? brought : value_q;
      swapped_q <= row & ~harmless;
    end else if (state_q == FIND && |crowded) begin
      state_q <= SWAP;
    end else if (state_q != DONE) begin
      if (at_end) state_q <= state_q == FIND ? READ : DONE;
      value_q  <= next;
      sought_q <= next;
    end

    if (state_q == FIND) begin
      from_q   <= from;
      to_q     <= roomy & -roomy;
      rescue_q <= rescue;
    end
  end

  assign done_o = state_q == DONE;

  // READ: the settings for one output switch in each cycle, shifted in from the top.
  wire [(ROWS+1)*RADIX*LINK_W-1:0] last = {exits, last_o};

  always @(posedge clk_i) if (state_q == READ) last_o <= last[RADIX*LINK_W +: ROWS*RADIX*LINK_W];

  wire unused = ^last[RADIX*LINK_W-1:0];

  genvar i, c, h;
  generate
    for (i = 0; i < ROWS; i = i + 1) begin : gen_row
      reg  [LINE_W-1:0]  line_q;
      wire [ENTRY_W-1:0] leaving, entering;

      sg_onehot_mux #(.N(COLUMNS), .WIDTH(ENTRY_W)) u_leaving (.data_i(line_q), .select_i(from_q), .data_o(leaving));
      sg_onehot_mux #(.N(COLUMNS), .WIDTH(ENTRY_W)) u_entering (.data_i(line_q), .select_i(to_q), .data_o(entering));

      wire [COLUMNS-1:0] eligible = any_entry ? used[i*COLUMNS +: COLUMNS] : holds[i*COLUMNS +: COLUMNS];

      assign incoming[i*ROW_W +: ROW_W] = entering[2*PLACE_W +: ROW_W];
      assign harmless[i]                = !entering[ENTRY_W-1] || entering[2*PLACE_W +: ROW_W] > value_q;
      assign candidates[i]              = |(eligible & from) && !swapped_q[i];

      for (c = 0; c < COLUMNS; c = c + 1) begin : gen_entry
        localparam AT = i*COLUMNS + c;

        wire [ENTRY_W-1:0] loaded;

        if (c < RADIX) begin : gen_input
          localparam [PLACE_W-1:0] INLET = c;
          localparam               LANE  = i*RADIX + c;

          assign loaded = {1'b1, group_i[LANE*ROW_W +: ROW_W], place_i[LANE*PLACE_W +: PLACE_W], INLET};
        end else begin : gen_spare
          assign loaded = {ENTRY_W{1'b0}};
        end

        always @(posedge clk_i) begin
          if (start_i)
            line_q[c*ENTRY_W +: ENTRY_W] <= loaded;
          else if (state_q == SWAP && row[i] && |to_q && (from_q[c] || to_q[c]))
            line_q[c*ENTRY_W +: ENTRY_W] <= from_q[c] ? entering : leaving;
        end

        assign {used[AT], matrix_o[AT*ROW_W +: ROW_W], places[AT*PLACE_W +: PLACE_W], first_o[AT*PLACE_W +: PLACE_W]} =
            line_q[c*ENTRY_W +: ENTRY_W];
        assign holds[AT] = used[AT] && matrix_o[AT*ROW_W +: ROW_W] == sought_q;
      end
    end

    for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
      wire [ROWS-1:0]           rows = holds_by_column[c*ROWS +: ROWS];
      wire [ROWS*PLACE_W-1:0]   column;
      wire [ROW_W-1:0]          source;
      reg  [ROWS*ROW_W-1:0]     sources_q;
      wire [(ROWS+1)*ROW_W-1:0] sources = {source, sources_q};
      wire                      unused_oldest = ^sources[ROW_W-1:0];

      for (i = 0; i < ROWS; i = i + 1) begin : gen_place
        assign column[i*PLACE_W +: PLACE_W] = places[(i*COLUMNS + c)*PLACE_W +: PLACE_W];
      end

      assign present[c]   = |rows;
      assign excessive[c] = |(rows & (rows - 1'b1));

      sg_onehot_encoder #(.N(ROWS)) u_source (.onehot_i(rows), .index_o(source));
      sg_onehot_mux #(.N(ROWS), .WIDTH(PLACE_W)) u_outlet (
        .data_i   (column),
        .select_i (rows),
        .data_o   (outlets[c*PLACE_W +: PLACE_W])
      );

      always @(posedge clk_i) if (state_q == READ) sources_q <= sources[ROW_W +: ROWS*ROW_W];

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
