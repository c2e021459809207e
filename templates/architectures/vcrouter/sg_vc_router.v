// sg_vc_router: an input-queued router with virtual channels and a bufferless crossbar.
//
// Switch allocation takes three cycles: among an input's channels, among a group of
// inputs, and among the groups. Output channels are allocated speculatively.
//
// After section 4 of Kim, Dally, Towles and Gupta, "Microarchitecture of a High-Radix
// Router", 2005. The paper's CVA has an arbiter for each output channel beside the
// switch's; here the switch's winner takes the channel. sg_starvation_guard is an addition.
`default_nettype none

module sg_vc_router #(
  parameter integer INPUTS        = 4,
  parameter integer OUTPUTS       = 4,
  parameter integer PAYLOAD_W     = 8,
  parameter integer DEST_W        = 2,
  parameter integer VCS           = 2,
  parameter integer DEPTH         = 4,
  parameter integer ORDERED       = 1,  // these two: see sg_vc_input
  parameter integer BACKOFF       = 0,
  parameter integer GROUP         = 8,  // these three: see sg_vc_output
  parameter integer AT_CROSSPOINT = 1,
  parameter integer PRIORITIZED   = 0,
  parameter integer PATIENCE      = 1024  // see sg_starvation_guard
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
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

  localparam BEAT_W = 1 + PAYLOAD_W;

  localparam [VCS-1:0] FIRST_CHANNEL = 1;

  wire [INPUTS*OUTPUTS-1:0]    requests, output_requests, output_grants;
  wire [INPUTS*VCS-1:0]        local_channels, global_channels, local_planes, global_planes;
  wire [INPUTS-1:0]            local_heads, global_heads, live, ends, granted;
  wire [INPUTS*BEAT_W-1:0]     beats;
  wire [INPUTS*VCS*OUTPUTS-1:0] stuck;
  wire [INPUTS*VCS-1:0]        senior;
  wire [OUTPUTS-1:0]           kept;
  wire [INPUTS-1:0]            unused_insist;

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_requests (
    .rows_i    (requests),
    .columns_o (output_requests)
  );

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(VCS)) u_local_channels (
    .rows_i    (local_channels),
    .columns_o (local_planes)
  );

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(VCS)) u_global_channels (
    .rows_i    (global_channels),
    .columns_o (global_planes)
  );

  sg_merge #(.N(OUTPUTS), .WIDTH(INPUTS)) u_granted (
    .data_i (output_grants),
    .data_o (granted)
  );

  // Channels share an input beat by beat, so only the output need be kept for a waiting packet.
  sg_starvation_guard #(
    .INPUTS   (INPUTS),
    .ROWS     (VCS),
    .OUTPUTS  (OUTPUTS),
    .HEADS    (1),
    .PATIENCE (PATIENCE)
  ) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (stuck),
    .served_i  ({INPUTS*VCS{1'b0}}),
    .open_i    ({OUTPUTS{1'b0}}),
    .senior_o  (senior),
    .kept_o    (kept),
    .insist_o  (unused_insist)
  );

  // Each input reads its own bits of one random number, as far as they go round.
  localparam WAIT_W = BACKOFF > 0 ? BACKOFF : 1;

  wire [31:0] coins;
  wire [63:0] ring = {coins, coins};
  wire        unused_coins = |ring;

  sg_random_bits #(.WIDTH(32)) u_coins (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .next_i (1'b1),
    .bits_o (coins)
  );

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_vc_input #(
        .OUTPUTS(OUTPUTS), .PAYLOAD_W(PAYLOAD_W), .DEST_W(DEST_W),
        .VCS(VCS), .DEPTH(DEPTH), .ORDERED(ORDERED), .BACKOFF(BACKOFF)
      ) u_input (
        .clk_i            (clk_i),
        .rst_i            (rst_i),
        .home_i           (FIRST_CHANNEL << (i % VCS)),
        .random_i         (ring[i*WAIT_W%31 +: WAIT_W]),
        .in_valid_i       (in_valid_i[i]),
        .in_ready_o       (in_ready_o[i]),
        .in_last_i        (in_last_i[i]),
        .in_dest_i        (in_dest_i[i*DEST_W +: DEST_W]),
        .in_payload_i     (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .request_o        (requests[i*OUTPUTS +: OUTPUTS]),
        .local_channel_o  (local_channels[i*VCS +: VCS]),
        .local_head_o     (local_heads[i]),
        .live_o           (live[i]),
        .global_channel_o (global_channels[i*VCS +: VCS]),
        .global_head_o    (global_heads[i]),
        .last_o           (ends[i]),
        .grant_i          (granted[i]),
        .beat_o           (beats[i*BEAT_W +: BEAT_W]),
        .stuck_o          (stuck[i*VCS*OUTPUTS +: VCS*OUTPUTS]),
        .senior_i         (senior[i*VCS +: VCS]),
        .kept_i           (kept)
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_vc_output #(
        .INPUTS(INPUTS), .PAYLOAD_W(PAYLOAD_W), .VCS(VCS), .DEPTH(DEPTH),
        .GROUP(GROUP), .AT_CROSSPOINT(AT_CROSSPOINT), .PRIORITIZED(PRIORITIZED)
      ) u_output (
        .clk_i            (clk_i),
        .rst_i            (rst_i),
        .request_i        (output_requests[o*INPUTS +: INPUTS]),
        .local_channel_i  (local_planes),
        .local_head_i     (local_heads),
        .live_i           (live),
        .global_channel_i (global_planes),
        .global_head_i    (global_heads),
        .last_i           (ends),
        .grant_o          (output_grants[o*INPUTS +: INPUTS]),
        .beats_i          (beats),
        .out_valid_o      (out_valid_o[o]),
        .out_ready_i      (out_ready_i[o]),
        .out_last_o       (out_last_o[o]),
        .out_payload_o    (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
