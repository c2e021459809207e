// sg_fifo_crossbar: sg_crossbar with a FIFO at each input.
//
// The FIFO absorbs bursts, but does not lift head-of-line blocking. A beat takes
// the crossbar's three cycles plus the FIFO's latency.
`default_nettype none

module sg_fifo_crossbar #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer DEPTH      = 16,  // beats in each FIFO
  parameter integer DROP       = 0,   // drop packets instead of stopping an input
  parameter integer MAX_PACKET = 1,   // the beats that DROP and room_o look for
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST  = 0,   // 1: a destination is a mask
`endif
`ifndef WITHOUT_WAITS
  parameter [INPUTS-1:0] WAITS = 0,  // the inputs that DROP does not apply to
`endif
  // The paths that exist, bit input*OUTPUTS + output. Packets for others are discarded.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
) (
  input  wire                         clk_i,
  input  wire                         rst_i,   // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o,
  output wire [INPUTS*OUTPUTS-1:0]    room_o,  // the same for all outputs of an input
  output wire [INPUTS*OUTPUTS-1:0]    drop_o   // pulses once per dropped packet
);

  wire [INPUTS-1:0]           valid, ready, last;
  wire [INPUTS*DEST_W-1:0]    dest;
  wire [INPUTS*PAYLOAD_W-1:0] payload;

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
`ifndef WITHOUT_WAITS
      localparam DROPS = WAITS[i] ? 0 : DROP;
`else
      localparam DROPS = DROP;
`endif

      wire [DEST_W-1:0]          in_dest = in_dest_i[i*DEST_W +: DEST_W];
      wire [$clog2(DEPTH+1)-1:0] level;
      wire [OUTPUTS-1:0]         drop_d;
      reg  [OUTPUTS-1:0]         drop_q;
      wire                       not_full, fits, status, refused, dropped, unused_room;

      wire discard = DROPS != 0 && refused;

      sg_fifo #(.WIDTH(DEST_W + 1 + PAYLOAD_W), .DEPTH(DEPTH)) u_fifo (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[i] && !discard),
        .in_ready_o  (not_full),
        .in_data_i   ({in_dest, in_last_i[i], in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]}),
        .out_valid_o (valid[i]),
        .out_ready_i (ready[i]),
        .out_data_o  ({dest[i*DEST_W +: DEST_W], last[i], payload[i*PAYLOAD_W +: PAYLOAD_W]}),
        .level_o     (level)
      );

      sg_queue_room #(.RESERVED(DEPTH), .MAX_PACKET(MAX_PACKET)) u_room (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .level_i  (level),
        .pool_i   (1'b0),
        .room_o   (unused_room),
        .fits_o   (fits),
        .status_o (status)
      );

      sg_drop_gate u_gate (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .fits_i    (fits),
        .beat_i    (in_valid_i[i] && in_ready_o[i]),
        .last_i    (in_last_i[i]),
        .discard_o (refused),
        .dropped_o (dropped)
      );

`ifndef WITHOUT_MULTICAST
      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W), .MASK(MULTICAST)) u_dropped (
`else
      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_dropped (
`endif
        .valid_i  (DROPS != 0 && dropped && !rst_i),
        .index_i  (in_dest),
        .onehot_o (drop_d)
      );

      always @(posedge clk_i) drop_q <= drop_d;

      assign in_ready_o[i]                = not_full || discard;
      assign room_o[i*OUTPUTS +: OUTPUTS] = {OUTPUTS{status}};
      assign drop_o[i*OUTPUTS +: OUTPUTS] = drop_q;
    end
  endgenerate

  sg_crossbar #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .PAYLOAD_W (PAYLOAD_W),
    .DEST_W    (DEST_W),
`ifndef WITHOUT_MULTICAST
    .MULTICAST (MULTICAST),
`endif
    .CONNECT   (CONNECT)
  ) u_crossbar (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .in_valid_i    (valid),
    .in_ready_o    (ready),
    .in_last_i     (last),
    .in_dest_i     (dest),
    .in_payload_i  (payload),
    .out_valid_o   (out_valid_o),
    .out_ready_i   (out_ready_i),
    .out_last_o    (out_last_o),
    .out_payload_o (out_payload_o)
  );

endmodule

`default_nettype wire
