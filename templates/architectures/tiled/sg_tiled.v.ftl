<#-- Takes TiledArchitecture.Model. -->
// sg_tiled: a switch made of ROWS x COLUMNS equal tiles of PORTS ports each.
//
// A beat goes along its input's row to the tile in its output's column, and from
// there along the column. Ports are numbered tile by tile and tiles row by row;
// those beyond INPUTS and OUTPUTS are tied off.
//
// PORTS = 1 is the YARC router of Scott, Abts, Kim and Dally, "The BlackWidow
// High-Radix Clos Network", 2006. More is the MBTR of Dai, Lu, Xiao and Su, "A
// Cost-Efficient Router Architecture for HPC Inter-Connection Networks", 2019.
`default_nettype none

module sg_tiled #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer ROWS      = 2,
  parameter integer COLUMNS   = 2,
  parameter integer PORTS     = 1,
<#if hashed || adaptive>
  parameter integer UPLINK_ROWS = 1,  // with spread_i, the last rows' outputs stand in for each other
</#if>
  parameter integer STEPPED   = 0,  // a link has a register in each tile that it passes
  parameter integer VCS       = 2,  // these four: see sg_channel_credits
  parameter integer DEPTH     = 4,
  parameter integer PRIVATE   = DEPTH,
  parameter integer PACKET    = 1
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
<#if hashed || adaptive>
  input  wire                         spread_i,
</#if>
<#if ecc>
  output wire [ROWS*COLUMNS-1:0]      ecc_corrected_o,
  output wire [ROWS*COLUMNS-1:0]      ecc_failed_o,
</#if>
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam TILES   = ROWS * COLUMNS;
  localparam PLACE_W = ROWS * PORTS > 1 ? $clog2(ROWS * PORTS) : 1;
  localparam FLIT_W  = 1 + PLACE_W + PAYLOAD_W;
  localparam BEAT_W  = 1 + PAYLOAD_W;

  // What each tile drives.
  wire [PORTS*COLUMNS*VCS-1:0] row_write    [0:TILES-1];
  wire [PORTS*FLIT_W-1:0]      row_flit     [0:TILES-1];
  wire [COLUMNS*PORTS*VCS-1:0] row_credit   [0:TILES-1];
  wire [ROWS*PORTS-1:0]        column_write [0:TILES-1];
  wire [ROWS*PORTS*BEAT_W-1:0] column_beat  [0:TILES-1];
  wire [PORTS*ROWS-1:0]        column_credit[0:TILES-1];

  // On a link between these two places of a row or a column.
  function integer registers(input integer a, input integer b);
    registers = STEPPED == 0 || a == b ? 0 : (a > b ? a - b : b - a) - 1;
  endfunction

  genvar t, p, c, r;
  generate
    for (t = 0; t < TILES; t = t + 1) begin : gen_tile
      localparam ROW    = t / COLUMNS;
      localparam COLUMN = t % COLUMNS;

      wire [PORTS-1:0]                in_valid, in_ready, in_last, out_valid, out_ready, out_last;
      wire [PORTS*DEST_W-1:0]         in_dest;
      wire [PORTS*PAYLOAD_W-1:0]      in_payload, out_payload;
      wire [PORTS*COLUMNS*VCS-1:0]    row_writes, row_credits;
      wire [COLUMNS*PORTS*FLIT_W-1:0] row_flits;
      wire [PORTS*ROWS-1:0]           column_writes, column_credits;
      wire [PORTS*ROWS*BEAT_W-1:0]    column_beats;
<#if !ecc>
      wire [1:0]                      unused_fault;
</#if>

      for (p = 0; p < PORTS; p = p + 1) begin : gen_port
        localparam N = t * PORTS + p;

        if (N < INPUTS) begin : gen_input
          assign in_valid[p]                          = in_valid_i[N];
          assign in_last[p]                           = in_last_i[N];
          assign in_payload[p*PAYLOAD_W +: PAYLOAD_W] = in_payload_i[N*PAYLOAD_W +: PAYLOAD_W];
          assign in_ready_o[N]                        = in_ready[p];
<#if hashed>

          sg_uplink_hash #(
            .PORT(N), .FIRST((ROWS - UPLINK_ROWS) * COLUMNS * PORTS), .UPLINKS(UPLINK_ROWS * COLUMNS * PORTS),
            .DEST_W(DEST_W), .PAYLOAD_W(PAYLOAD_W)
          ) u_hash (
            .clk_i     (clk_i),
            .rst_i     (rst_i),
            .enable_i  (spread_i),
            .beat_i    (in_valid[p] && in_ready[p]),
            .last_i    (in_last[p]),
            .payload_i (in_payload[p*PAYLOAD_W +: PAYLOAD_W]),
            .dest_i    (in_dest_i[N*DEST_W +: DEST_W]),
            .dest_o    (in_dest[p*DEST_W +: DEST_W])
          );
<#else>
          assign in_dest[p*DEST_W +: DEST_W]          = in_dest_i[N*DEST_W +: DEST_W];
</#if>
        end else begin : gen_no_input
          assign {in_valid[p], in_last[p]}            = 2'b00;
          assign in_dest[p*DEST_W +: DEST_W]          = 0;
          assign in_payload[p*PAYLOAD_W +: PAYLOAD_W] = 0;
          wire unused_ready = in_ready[p];
        end

        if (N < OUTPUTS) begin : gen_output
          assign out_valid_o[N]                          = out_valid[p];
          assign out_last_o[N]                           = out_last[p];
          assign out_payload_o[N*PAYLOAD_W +: PAYLOAD_W] = out_payload[p*PAYLOAD_W +: PAYLOAD_W];
          assign out_ready[p]                            = out_ready_i[N];
        end else begin : gen_no_output
          assign out_ready[p] = 1'b0;
          wire unused_beat = |{out_valid[p], out_last[p], out_payload[p*PAYLOAD_W +: PAYLOAD_W]};
        end

        for (c = 0; c < COLUMNS; c = c + 1) begin : gen_row_link
          localparam PEER = ROW * COLUMNS + c;
          localparam LINK = c * PORTS + p;

          sg_tile_link #(.VCS(VCS), .WIDTH(FLIT_W), .CYCLES(registers(c, COLUMN))) u_link (
            .clk_i    (clk_i),
            .rst_i    (rst_i),
            .write_i  (row_write[PEER][(p*COLUMNS + COLUMN)*VCS +: VCS]),
            .data_i   (row_flit[PEER][p*FLIT_W +: FLIT_W]),
            .credit_o (row_credits[(p*COLUMNS + c)*VCS +: VCS]),
            .write_o  (row_writes[LINK*VCS +: VCS]),
            .data_o   (row_flits[LINK*FLIT_W +: FLIT_W]),
            .credit_i (row_credit[PEER][(COLUMN*PORTS + p)*VCS +: VCS])
          );
        end

        for (r = 0; r < ROWS; r = r + 1) begin : gen_column_link
          localparam PEER  = r * COLUMNS + COLUMN;
          localparam PLACE = ROW * PORTS + p;

          sg_tile_link #(.VCS(1), .WIDTH(BEAT_W), .CYCLES(registers(r, ROW))) u_link (
            .clk_i    (clk_i),
            .rst_i    (rst_i),
            .write_i  (column_write[PEER][PLACE]),
            .data_i   (column_beat[PEER][PLACE*BEAT_W +: BEAT_W]),
            .credit_o (column_credits[r*PORTS + p]),
            .write_o  (column_writes[p*ROWS + r]),
            .data_o   (column_beats[(p*ROWS + r)*BEAT_W +: BEAT_W]),
            .credit_i (column_credit[PEER][p*ROWS + ROW])
          );
        end
      end

      sg_tile #(
<#if adaptive>
        .UPLINK((ROWS - UPLINK_ROWS) * PORTS),
</#if>
        .ROWS(ROWS), .COLUMNS(COLUMNS), .PORTS(PORTS), .PAYLOAD_W(PAYLOAD_W), .DEST_W(DEST_W),
        .VCS(VCS), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .PACKET(PACKET)
      ) u_tile (
        .clk_i           (clk_i),
        .rst_i           (rst_i),
<#if adaptive>
        .spread_i        (spread_i),
</#if>
        .in_valid_i      (in_valid),
        .in_ready_o      (in_ready),
        .in_last_i       (in_last),
        .in_dest_i       (in_dest),
        .in_payload_i    (in_payload),
        .out_valid_o     (out_valid),
        .out_ready_i     (out_ready),
        .out_last_o      (out_last),
        .out_payload_o   (out_payload),
        .row_write_o     (row_write[t]),
        .row_flit_o      (row_flit[t]),
        .row_credit_i    (row_credits),
        .row_write_i     (row_writes),
        .row_flit_i      (row_flits),
        .row_credit_o    (row_credit[t]),
        .column_write_o  (column_write[t]),
        .column_beat_o   (column_beat[t]),
        .column_credit_i (column_credits),
        .column_write_i  (column_writes),
        .column_beat_i   (column_beats),
        .column_credit_o (column_credit[t]),
        .fault_o         (${ecc?then("{ecc_failed_o[t], ecc_corrected_o[t]}", "unused_fault")})
      );
    end

    if (TILES * PORTS < INPUTS || TILES * PORTS < OUTPUTS) begin : gen_bad_shape
      the_tiles_must_hold_INPUTS_and_OUTPUTS u_error ();
    end
  endgenerate

endmodule

`default_nettype wire
