// sg_copier: turns a packet for a mask of outputs into a packet for each, lowest first.
//
// The first copy passes with no latency and is kept in a FIFO, from which the others
// follow while the input waits. No packet may be longer than MAX_PACKET.
`default_nettype none

module sg_copier #(
  parameter integer OUTPUTS    = 4,
  parameter integer WIDTH      = 8,
  parameter integer MAX_PACKET = 1,
  parameter integer INDEX_W    = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // derived
) (
  input  wire               clk_i,
  input  wire               rst_i,  // synchronous, active high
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

  localparam DEPTH = MAX_PACKET + 1;  // a beat goes back in as it comes out

  reg                        replay_q;
  reg  [OUTPUTS-1:0]         pending_q;
  wire                       kept_valid, unused_ready;
  wire [WIDTH:0]             kept;
  wire [$clog2(DEPTH+1)-1:0] unused_level;

  wire [OUTPUTS-1:0] mask  = replay_q ? pending_q : in_mask_i;
  wire [OUTPUTS-1:0] later = mask & (mask - 1'b1);
  wire               move  = out_valid_o && out_ready_i;

  assign in_ready_o               = out_ready_i && !replay_q;
  assign out_valid_o              = replay_q ? kept_valid : in_valid_i;
  assign {out_last_o, out_data_o} = replay_q ? kept : {in_last_i, in_data_i};

  sg_onehot_encoder #(.N(OUTPUTS)) u_dest (.onehot_i(mask & ~later), .index_o(out_dest_o));

  sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_kept (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (move && |later),
    .in_ready_o  (unused_ready),
    .in_data_i   ({out_last_o, out_data_o}),
    .out_valid_o (kept_valid),
    .out_ready_i (replay_q && out_ready_i),
    .out_data_o  (kept),
    .level_o     (unused_level)
  );

  always @(posedge clk_i) begin
    if (rst_i)                   replay_q <= 1'b0;
    else if (move && out_last_o) replay_q <= |later;
    if (move && out_last_o) pending_q <= later;
  end

endmodule

`default_nettype wire
