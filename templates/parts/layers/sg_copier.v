// sg_copier: turns a packet for a mask of outputs into a packet for each, lowest first.
//
// The first copy passes with no latency and is kept in a FIFO, from which the others
// follow while the input waits.
`ifndef WITHOUT_PIECES
//
// A packet may be longer than the FIFO, so one of several beats for several outputs is stored before
// any copy starts. If it does not fit, it goes in pieces of BEATS beats, each of which the core takes
// for a packet. Nothing else may reach its outputs between two pieces, so each waits for alone_i.
`else
// No packet may be longer than BEATS.
`endif
`default_nettype none

module sg_copier #(
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer BEATS   = 1,
`ifndef WITHOUT_PIECES
  parameter integer PIECES  = 1,  // 0 promises that every packet fits
`endif
  parameter integer INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // derived
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
`ifndef WITHOUT_PIECES
  output wire               want_o,   // it has a packet in pieces
  input  wire               stop_i,   // some input has; start no packet
  output wire               still_o,  // it has stopped, and is not sending a piece
  input  wire               alone_i,  // it is this input's turn, all are still and the core is empty
`endif
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [OUTPUTS-1:0] in_mask_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire               out_valid_o,
  input  wire               out_ready_i,
  output wire               out_last_o,
  output wire [INDEX_W-1:0] out_dest_o,
  output wire [WIDTH-1:0]   out_data_o
);

  localparam DEPTH   = BEATS + 1;  // a beat goes back in as it comes out
  localparam LEVEL_W = $clog2(DEPTH + 1);

  reg                replay_q;
  reg  [OUTPUTS-1:0] pending_q;
  wire               kept_valid, unused_ready;
  wire [WIDTH:0]     kept;
  wire [LEVEL_W-1:0] level;
  wire               storing;  // the beat goes into the FIFO alone
  wire               cut;      // it ends a piece
  wire               allowed;

  wire [OUTPUTS-1:0] mask  = replay_q ? pending_q : in_mask_i;
  wire [OUTPUTS-1:0] later = mask & (mask - 1'b1);
  wire               move  = replay_q ? out_valid_o && out_ready_i : in_valid_i && in_ready_o;

  assign out_valid_o              = allowed && (replay_q ? kept_valid : in_valid_i && !storing);
  assign {out_last_o, out_data_o} = replay_q ? kept : {in_last_i || cut, in_data_i};

  sg_onehot_encoder #(.N(OUTPUTS)) u_dest (.onehot_i(mask & ~later), .index_o(out_dest_o));

  sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_kept (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (move && |later),
    .in_ready_o  (unused_ready),
    .in_data_i   ({out_last_o, out_data_o}),
    .out_valid_o (kept_valid),
    .out_ready_i (replay_q && allowed && out_ready_i),
    .out_data_o  (kept),
    .level_o     (level)
  );

  always @(posedge clk_i) begin
    if (rst_i)                   replay_q <= 1'b0;
    else if (move && out_last_o) replay_q <= |later;
    if (move && out_last_o) pending_q <= storing ? mask : later;
  end

`ifndef WITHOUT_PIECES
  localparam FULL = BEATS - 1;

  reg inside_q;   // past a packet's first beat
  reg long_q;     // from a packet's first cut until its last piece has left the core
  reg cleared_q;  // the stored piece may go
  reg stopped_q;
  reg sending_q;  // the core is in the middle of a packet

  wire idle = !sending_q && !replay_q && !in_valid_i;

  always @(posedge clk_i) begin
    if (rst_i) begin
      {inside_q, long_q, cleared_q, stopped_q, sending_q} <= 0;
    end else begin
      if (move && !replay_q)          inside_q  <= !in_last_i;
      if (out_valid_o && out_ready_i) sending_q <= !out_last_o;
      long_q    <= long_q ? inside_q || replay_q || !alone_i : move && cut && !in_last_i;
      cleared_q <= cleared_q ? !(move && out_last_o && ~|later) : long_q && replay_q && alone_i;
      stopped_q <= stop_i && (stopped_q || long_q || idle || out_valid_o && out_ready_i && out_last_o);
    end
  end

  assign storing    = PIECES != 0 && !replay_q && |later && (inside_q || !in_last_i);
  assign cut        = storing && level == FULL[LEVEL_W-1:0];
  assign allowed    = long_q ? cleared_q : !stopped_q;
  assign in_ready_o = !replay_q && (long_q ? inside_q : out_ready_i && !stopped_q);
  assign want_o     = long_q;
  assign still_o    = stopped_q && !cleared_q;
`else
  wire unused_level = ^level;

  assign {storing, cut, allowed} = 3'b001;
  assign in_ready_o              = out_ready_i && !replay_q;
`endif

endmodule

`default_nettype wire
