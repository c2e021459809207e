// sg_clos_rearranger: the settings of a three-stage Clos network for a permutation.
//
// With SPARES it is the fault-tolerant form of Lee, Hwang and Carpinelli. Spare middle switches are
// further columns of the matrix, and serve as wild cards while nothing has failed. So does each
// pair of outer spares that neither has failed nor stands in for a failed switch. done_o stays low
// if a stage has too few switches left.
`default_nettype none

module sg_clos_rearranger #(
  parameter integer LANES      = 4,
  parameter integer MARKS      = 1,
  parameter integer SETTINGS_W = 12,
  parameter integer OUTPUTS    = 4,  // the lanes that are not padding
  parameter integer RADIX      = 2,  // ports on an outer switch
  parameter integer MIDDLES    = 2,  // middle switches, without the spares
  parameter integer SPARES     = 0,  // in each stage
  parameter integer LANE_W     = LANES > 1 ? $clog2(LANES) : 1  // derived
) (
  input  wire                    clk_i,
  input  wire                    rst_i,     // synchronous, active high
  input  wire [MARKS-1:0]        failed_i,  // with SPARES: the first stage, the middle, the last
  input  wire                    start_i,
  input  wire [LANES*LANE_W-1:0] plan_i,    // with start_i: each lane's output
  output wire                    done_o,
  output wire [SETTINGS_W-1:0]   settings_o
);

  localparam ROWS    = LANES / RADIX;
  localparam COLUMNS = MIDDLES + SPARES;
  localparam OUTER   = ROWS + SPARES;
  localparam ROW_W   = ROWS > 1 ? $clog2(ROWS) : 1;
  localparam PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1;
  localparam LINK_W  = COLUMNS > 1 ? $clog2(COLUMNS) : 1;

  wire [LANES*ROW_W-1:0]          group;
  wire [LANES*PLACE_W-1:0]        place;
  wire [COLUMNS-1:0]              failed_columns;
  wire [ROWS*COLUMNS*ROW_W-1:0]   unused_matrix, middle;
  wire [ROWS*COLUMNS*PLACE_W-1:0] first;
  wire [LANES*LINK_W-1:0]         last;
  wire [COLUMNS-1:0]              column;
  wire [ROW_W-1:0]                row;
  wire [ROW_W+2*PLACE_W-1:0]      entry;
  wire                            decomposed, offer, taken;

  sg_clos_decomposer #(.ROWS(ROWS), .RADIX(RADIX), .COLUMNS(COLUMNS)) u_decomposer (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .failed_i (failed_columns),
    .start_i  (start_i),
    .group_i  (group),
    .place_i  (place),
    .offer_o  (offer),
    .column_o (column),
    .row_o    (row),
    .entry_o  (entry),
    .taken_i  (taken),
    .done_o   (decomposed),
    .matrix_o (unused_matrix),
    .first_o  (first),
    .middle_o (middle),
    .last_o   (last)
  );

  genvar n, s;
  generate
    for (n = 0; n < LANES; n = n + 1) begin : gen_lane
      sg_clos_address #(.RADIX(RADIX), .DEST_W(LANE_W), .GROUP_W(ROW_W)) u_address (
        .dest_i  (plan_i[n*LANE_W +: LANE_W]),
        .group_o (group[n*ROW_W +: ROW_W]),
        .place_o (place[n*PLACE_W +: PLACE_W])
      );
    end

    if (SPARES == 0) begin : gen_plain
      wire unused = ^{failed_i, offer, column, row, entry, OUTPUTS[0]};

      assign taken          = 1'b0;
      assign failed_columns = {COLUMNS{1'b0}};
      assign done_o         = decomposed;
      assign settings_o     = {last, middle, first};

    end else begin : gen_tolerant
      localparam OUTER_W = $clog2(OUTER);
      localparam EXIT_W  = $clog2(SPARES + 1);

      wire [SPARES*ROWS-1:0]            first_for, last_for;  // the switch that each spare replaces
      wire [ROWS*SPARES-1:0]            first_by_row;
      wire [SPARES*LANES-1:0]           serves, serves_by_lane;  // the outputs that each spare leads to
      wire [SPARES-1:0]                 wild, takes;
      wire [ROWS*OUTER_W-1:0]           working;              // the switch that does each row's work
      wire [SPARES*RADIX*ROW_W-1:0]     entries;
      wire [SPARES*COLUMNS*PLACE_W-1:0] spare_first;
      wire [COLUMNS*OUTER*OUTER_W-1:0]  middles;
      wire [SPARES*RADIX*LINK_W-1:0]    spare_last;
      wire [LANES*EXIT_W-1:0]           all_exits;
      wire [OUTPUTS*EXIT_W-1:0]         exits;
      wire                              first_covered, last_covered;

      sg_clos_stand_ins #(.SWITCHES(ROWS), .SPARES(SPARES)) u_first (
        .failed_i   (failed_i[0 +: OUTER]),
        .replaces_o (first_for),
        .covered_o  (first_covered)
      );

      sg_clos_stand_ins #(.SWITCHES(ROWS), .SPARES(SPARES)) u_last (
        .failed_i   (failed_i[OUTER + COLUMNS +: OUTER]),
        .replaces_o (last_for),
        .covered_o  (last_covered)
      );

      sg_transpose #(.ROWS(SPARES), .COLUMNS(ROWS)) u_first_rows (.rows_i(first_for), .columns_o(first_by_row));
      sg_transpose #(.ROWS(SPARES), .COLUMNS(LANES)) u_serves (.rows_i(serves), .columns_o(serves_by_lane));

      for (n = 0; n < ROWS; n = n + 1) begin : gen_row
        localparam [ROWS-1:0] FIRST  = 1;
        localparam [ROWS-1:0] ITSELF = FIRST << n;

        wire [SPARES-1:0] spare = first_by_row[n*SPARES +: SPARES];

        sg_onehot_encoder #(.N(OUTER)) u_working (
          .onehot_i ({spare, ITSELF & {ROWS{~|spare}}}),
          .index_o  (working[n*OUTER_W +: OUTER_W])
        );
      end

      for (n = 0; n < LANES; n = n + 1) begin : gen_exit
        sg_onehot_encoder #(.N(SPARES + 1)) u_exit (
          .onehot_i ({serves_by_lane[n*SPARES +: SPARES], 1'b0}),
          .index_o  (all_exits[n*EXIT_W +: EXIT_W])
        );
      end

      for (s = 0; s < SPARES; s = s + 1) begin : gen_spare
        wire [ROW_W-1:0]           replaced;
        wire [RADIX*ROW_W-1:0]     wild_entries;
        wire [COLUMNS*PLACE_W-1:0] own_first, wild_first;
        wire [RADIX*LINK_W-1:0]    own_last, wild_last;
        wire [LANES-1:0]           wild_exits;
        wire                       offered, took;
        reg                        wild_q;

        always @(posedge clk_i) begin
          wild_q <= !(|{first_for[s*ROWS +: ROWS], last_for[s*ROWS +: ROWS],
                        failed_i[ROWS + s], failed_i[OUTER + COLUMNS + ROWS + s]});
        end

        if (s == 0) begin : gen_first
          assign offered = offer;
        end else begin : gen_later
          assign offered = gen_spare[s-1].offered && !gen_spare[s-1].took;
        end

        sg_clos_wild_cards #(.ROWS(ROWS), .RADIX(RADIX), .COLUMNS(COLUMNS)) u_wild_cards (
          .clk_i     (clk_i),
          .start_i   (start_i),
          .offer_i   (offered && wild_q),
          .column_i  (column),
          .row_i     (row),
          .entry_i   (entry),
          .taken_o   (took),
          .entries_o (wild_entries),
          .first_o   (wild_first),
          .last_o    (wild_last),
          .exits_o   (wild_exits)
        );

        sg_onehot_encoder #(.N(ROWS)) u_replaced (.onehot_i(first_for[s*ROWS +: ROWS]), .index_o(replaced));

        sg_onehot_mux #(.N(ROWS), .WIDTH(COLUMNS*PLACE_W)) u_first_setting (
          .data_i   (first),
          .select_i (first_for[s*ROWS +: ROWS]),
          .data_o   (own_first)
        );

        sg_onehot_mux #(.N(ROWS), .WIDTH(RADIX*LINK_W)) u_last_setting (
          .data_i   (last),
          .select_i (last_for[s*ROWS +: ROWS]),
          .data_o   (own_last)
        );

        for (n = 0; n < LANES; n = n + 1) begin : gen_lane
          assign serves[s*LANES + n] = last_for[s*ROWS + n / RADIX] || wild_exits[n];
        end

        assign {wild[s], takes[s]}                               = {wild_q, took};
        assign entries[s*RADIX*ROW_W +: RADIX*ROW_W]             = wild_q ? wild_entries : {RADIX{replaced}};
        assign spare_first[s*COLUMNS*PLACE_W +: COLUMNS*PLACE_W] = wild_q ? wild_first : own_first;
        assign spare_last[s*RADIX*LINK_W +: RADIX*LINK_W]        = wild_q ? wild_last : own_last;
      end

      for (n = 0; n < COLUMNS; n = n + 1) begin : gen_column
        wire [ROWS*OUTER_W-1:0]   sources;
        wire [SPARES*OUTER_W-1:0] spare_sources;

        sg_clos_switch #(.INPUTS(ROWS), .OUTPUTS(ROWS), .WIDTH(OUTER_W)) u_sources (
          .setting_i (middle[n*ROWS*ROW_W +: ROWS*ROW_W]),
          .words_i   (working),
          .words_o   (sources)
        );

        for (s = 0; s < SPARES; s = s + 1) begin : gen_spare_output
          localparam PARTNER = ROWS + s;

          wire [OUTER_W-1:0] source;

          sg_onehot_mux #(.N(ROWS), .WIDTH(OUTER_W)) u_source (
            .data_i   (sources),
            .select_i (last_for[s*ROWS +: ROWS]),
            .data_o   (source)
          );

          assign spare_sources[s*OUTER_W +: OUTER_W] = wild[s] ? PARTNER[OUTER_W-1:0] : source;
        end

        assign middles[n*OUTER*OUTER_W +: OUTER*OUTER_W] = {spare_sources, sources};
      end

      sg_clos_pad #(.FROM(LANES*EXIT_W), .TO(OUTPUTS*EXIT_W)) u_exits (.bits_i(all_exits), .bits_o(exits));

      assign taken          = |takes;
      assign failed_columns = failed_i[OUTER +: COLUMNS];
      assign done_o         = decomposed && first_covered && last_covered;
      assign settings_o     = {exits, spare_last, last, middles, spare_first, first, entries};
    end
  endgenerate

endmodule

`default_nettype wire
