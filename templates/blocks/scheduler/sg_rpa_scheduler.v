// sg_rpa_scheduler: the rectilinear propagation arbiter, a wavefront without loops.
//
// After Hurt, May, Zhu and Lin, "Design and implementation of high-speed symmetric
// crossbar schedulers", 1999. A cell grants its request unless a cell above it or to
// its left has granted. The array is repeated to 2N-1 cells each way, and a window of
// N by N cells picks the corner of highest priority, moving a column each cycle and a
// row after each sweep. The match is maximal, after 2N-1 cell delays.
`default_nettype none

module sg_rpa_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // must be 1
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer DITHER   = 0   // 1: the window now and then stays for a cycle
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // same cycle; at most one bit an input and an output
);

  localparam ROWS    = 2*INPUTS - 1;
  localparam COLUMNS = 2*OUTPUTS - 1;

  wire               step, sweep_ends, unused_last;
  wire [ROWS-1:0]    row_active;
  wire [COLUMNS-1:0] column_active;

  sg_dither #(.ENABLED(DITHER)) u_dither (.clk_i(clk_i), .rst_i(rst_i), .step_o(step));

  sg_window #(.N(OUTPUTS)) u_columns (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .step_i (step),
    .mask_o (column_active),
    .last_o (sweep_ends)
  );

  sg_window #(.N(INPUTS)) u_rows (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .step_i (step && sweep_ends),
    .mask_o (row_active),
    .last_o (unused_last)
  );

  reg [INPUTS*OUTPUTS-1:0] match;
  reg [COLUMNS-1:0]        north;  // the column is active, and nothing above has granted
  reg                      west;   // the same for the row
  reg                      grant;
  integer r, c;

  always @* begin
    match = 0;
    north = column_active;
    for (r = 0; r < ROWS; r = r + 1) begin
      west = row_active[r];
      for (c = 0; c < COLUMNS; c = c + 1) begin
        grant    = req_i[(r % INPUTS)*OUTPUTS + c % OUTPUTS] && north[c] && west;
        north[c] = north[c] && !grant;
        west     = west && !grant;
        match[(r % INPUTS)*OUTPUTS + c % OUTPUTS] = match[(r % INPUTS)*OUTPUTS + c % OUTPUTS] || grant;
      end
    end
  end

  assign match_o = match;

  wire unused = &{1'b0, weight_i};

endmodule

`default_nettype wire
