// sg_benes_rearranger: the settings of a Benes network for a permutation.
//
// Each level is a Clos network with two middle switches, which are the networks of the next level.
// Output c of cell i is that level's lane c*ROWS + i. So its networks lie side by side, and one
// sg_clos_decomposer routes them all at once, level after level.
`default_nettype none

module sg_benes_rearranger #(
  parameter integer LANES      = 4,  // a power of two, 2 or more
  parameter integer MARKS      = 1,
  parameter integer SETTINGS_W = 12,
  parameter integer LEVELS     = $clog2(LANES)  // derived
) (
  input  wire                    clk_i,
  input  wire                    rst_i,     // synchronous, active high
  input  wire [MARKS-1:0]        failed_i,  // not read: there are no spares
  input  wire                    start_i,
  input  wire [LANES*LEVELS-1:0] plan_i,    // with start_i: each lane's output
  output wire                    done_o,
  output wire [SETTINGS_W-1:0]   settings_o
);

  localparam ROWS  = LANES / 2;
  localparam ROW_W = ROWS > 1 ? $clog2(ROWS) : 1;

  localparam [LEVELS:0] OUTERMOST = 1;

  reg [LEVELS:0] level_q;  // one-hot: the level being routed, or past the innermost

  wire [LANES*ROW_W-1:0] group, matrix, unused_middle;
  wire [LANES-1:0]       place, first, last;
  wire [ROW_W+1:0]       unused_entry;
  wire [ROW_W-1:0]       unused_row;
  wire [1:0]             unused_column;
  wire                   decomposed, unused_offer;

  wire finished = decomposed && !done_o;

  sg_clos_decomposer #(.ROWS(ROWS), .RADIX(2), .COLUMNS(2)) u_decomposer (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .failed_i (2'b00),
    .start_i  (start_i || (finished && !level_q[LEVELS-1])),
    .group_i  (group),
    .place_i  (place),
    .offer_o  (unused_offer),
    .column_o (unused_column),
    .row_o    (unused_row),
    .entry_o  (unused_entry),
    .taken_i  (1'b0),
    .done_o   (decomposed),
    .matrix_o (matrix),
    .first_o  (first),
    .middle_o (unused_middle),
    .last_o   (last)
  );

  always @(posedge clk_i) begin
    if (rst_i)         level_q <= OUTERMOST << LEVELS;
    else if (start_i)  level_q <= OUTERMOST;
    else if (finished) level_q <= level_q << 1;
  end

  assign done_o = level_q[LEVELS];

  genvar n, s;
  generate
    for (n = 0; n < LANES; n = n + 1) begin : gen_lane
      localparam SIDE = n / ROWS;
      localparam BASE = SIDE * ROWS;

      wire [LEVELS-1:0] cell_number;

      sg_clos_pad #(.FROM(ROW_W), .TO(LEVELS)) u_cell (
        .bits_i (matrix[(n % ROWS * 2 + SIDE)*ROW_W +: ROW_W]),
        .bits_o (cell_number)
      );

      sg_clos_address #(.RADIX(2), .DEST_W(LEVELS), .GROUP_W(ROW_W)) u_address (
        .dest_i  (start_i ? plan_i[n*LEVELS +: LEVELS] : cell_number | BASE[LEVELS-1:0]),
        .group_o (group[n*ROW_W +: ROW_W]),
        .place_o (place[n])
      );
    end

    // The innermost level is a single stage, which is set as a last one.
    for (s = 0; s < 2*LEVELS - 1; s = s + 1) begin : gen_stage
      localparam INWARD = s < LEVELS - 1;
      localparam LEVEL  = INWARD ? s : 2*LEVELS - 2 - s;

      reg [LANES-1:0] setting_q;

      always @(posedge clk_i) if (level_q[LEVEL]) setting_q <= INWARD ? first : last;

      assign settings_o[s*LANES +: LANES] = setting_q;
    end
  endgenerate

  wire unused = ^failed_i;

endmodule

`default_nettype wire
