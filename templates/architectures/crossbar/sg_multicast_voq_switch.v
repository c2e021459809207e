// sg_multicast_voq_switch: sg_voq_switch for masks of outputs, without loss.
//
// A packet for one output goes through the virtual output queues. One for several
// waits until its input's queues have drained, and then crosses the same switch as in
// sg_multicast_crossbar, whatever its class. A unicast beat takes five cycles.
`default_nettype none

module sg_multicast_voq_switch #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 4,
  parameter integer PRIO_W     = 1,
  // As in sg_voq_switch.
  parameter integer CLASSES    = 1,
  parameter integer DEPTH      = 16,
  parameter integer RESERVED   = DEPTH,
  parameter integer LIMIT      = DEPTH,
  parameter integer PACKETS    = 1,
  parameter integer DROP       = 0,
  parameter integer MAX_PACKET = 1,
  parameter integer PATIENCE   = 1024,
  parameter integer WEIGHT     = 0,
  parameter integer WEIGHT_W   = 1,
`ifndef WITHOUT_AHEAD
  parameter integer AHEAD      = 4,      // for a matcher that books: see sg_outlook
`endif
  // The paths that exist, bit input*OUTPUTS + output. No mask may name another.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
) (
  input  wire                              clk_i,
  input  wire                              rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]                 in_valid_i,
  output wire [INPUTS-1:0]                 in_ready_o,
  input  wire [INPUTS-1:0]                 in_last_i,
  input  wire [INPUTS*DEST_W-1:0]          in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]          in_prio_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]       in_payload_i,
  output wire [OUTPUTS-1:0]                out_valid_o,
  input  wire [OUTPUTS-1:0]                out_ready_i,
  output wire [OUTPUTS-1:0]                out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0]      out_payload_o,
  output wire [INPUTS*OUTPUTS*CLASSES-1:0] room_o,
  output wire [INPUTS*OUTPUTS-1:0]         drop_o
);

  localparam QUEUES  = CLASSES * OUTPUTS;  // per input
  localparam INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1;

  wire [INPUTS*QUEUES-1:0]          waiting, arrived, queue_last, read;
`ifndef WITHOUT_AHEAD
  wire [INPUTS*QUEUES-1:0]          several, ending, followed, held;
`endif
  wire [INPUTS*QUEUES*WEIGHT_W-1:0] weight;
  wire [INPUTS*OUTPUTS-1:0]         matched_by_input, matched, req, gnt;
  wire [OUTPUTS-1:0]                room, awaited, kept, unicast_room, unicast_last, crossing_last;
  wire [INPUTS-1:0]                 valid, ready, last, idle, req_last;
  wire [INPUTS*OUTPUTS-1:0]         mask;
  wire [INPUTS*PRIO_W-1:0]          prio, unused_prio;
  wire [INPUTS*PAYLOAD_W-1:0]       payload, multicast_data, crossing;
  reg  [INPUTS-1:0]                 idle_q;

  always @(posedge clk_i) idle_q <= idle;

  genvar i, o;
  generate
    if (DROP != 0) begin : gen_bad_drop
      DROP_must_be_0 u_error ();
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire                 unicast_valid, unicast_ready;
      wire [INDEX_W-1:0]   dest;
      wire [PAYLOAD_W-1:0] unicast_data;

      sg_cast_sorter #(
        .OUTPUTS (OUTPUTS),
        .WIDTH   (PRIO_W + 1 + PAYLOAD_W),
        .BEATS   (QUEUES*DEPTH + 2)
      ) u_sorter (
        .clk_i             (clk_i),
        .rst_i             (rst_i),
        .in_valid_i        (in_valid_i[i]),
        .in_ready_o        (in_ready_o[i]),
        .in_mask_i         (in_dest_i[i*DEST_W +: DEST_W]),
        .in_data_i         ({in_prio_i[i*PRIO_W +: PRIO_W], in_last_i[i],
                             in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]}),
        .data_o            ({prio[i*PRIO_W +: PRIO_W], last[i],
                             payload[i*PAYLOAD_W +: PAYLOAD_W]}),
        .unicast_valid_o   (unicast_valid),
        .unicast_ready_i   (unicast_ready),
        .dest_o            (dest),
        .read_i            (|read[i*QUEUES +: QUEUES]),
        .multicast_valid_o (valid[i]),
        .multicast_ready_i (ready[i]),
        .mask_o            (mask[i*OUTPUTS +: OUTPUTS]),
        .idle_i            (idle[i])
      );

      // The sorter holds one more beat that room_o must allow for.
      sg_input_queues #(
        .OUTPUTS    (OUTPUTS),
        .CLASSES    (CLASSES),
        .DEST_W     (INDEX_W),
        .PRIO_W     (PRIO_W),
        .WIDTH      (PAYLOAD_W),
        .DEPTH      (DEPTH),
        .RESERVED   (RESERVED),
        .LIMIT      (LIMIT),
        .PACKETS    (PACKETS),
        .MAX_PACKET (MAX_PACKET + 1),
        .WEIGHT     (WEIGHT),
        .WEIGHT_W   (WEIGHT_W),
`ifndef WITHOUT_AHEAD
        .AHEAD      (AHEAD),
`endif
        .CONNECT    (CONNECT[i*OUTPUTS +: OUTPUTS])
      ) u_queues (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (unicast_valid),
        .in_ready_o (unicast_ready),
        .in_last_i  (last[i]),
        .in_dest_i  (dest),
        .in_prio_i  (prio[i*PRIO_W +: PRIO_W]),
        .in_data_i  (payload[i*PAYLOAD_W +: PAYLOAD_W]),
        .waiting_o  (waiting[i*QUEUES +: QUEUES]),
        .arrived_o  (arrived[i*QUEUES +: QUEUES]),
        .last_o     (queue_last[i*QUEUES +: QUEUES]),
`ifndef WITHOUT_AHEAD
        .several_o  (several[i*QUEUES +: QUEUES]),
        .ending_o   (ending[i*QUEUES +: QUEUES]),
        .followed_o (followed[i*QUEUES +: QUEUES]),
        .held_i     (held[i*QUEUES +: QUEUES]),
`endif
        .weight_o   (weight[i*QUEUES*WEIGHT_W +: QUEUES*WEIGHT_W]),
        .read_i     (read[i*QUEUES +: QUEUES]),
        .data_o     (unicast_data),
        .status_o   (room_o[i*QUEUES +: QUEUES]),
        .drop_o     (drop_o[i*OUTPUTS +: OUTPUTS])
      );

      assign crossing[i*PAYLOAD_W +: PAYLOAD_W] =
          idle_q[i] ? unicast_data : multicast_data[i*PAYLOAD_W +: PAYLOAD_W];
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_cast_arbiter #(.N(INPUTS)) u_arbiter (
        .clk_i           (clk_i),
        .rst_i           (rst_i),
        .room_i          (room[o]),
        .req_i           (req[o*INPUTS +: INPUTS]),
        .last_i          (req_last),
        .waiting_i       (awaited[o]),
        .kept_i          (kept[o]),
        .unicast_room_o  (unicast_room[o]),
        .unicast_gnt_i   (matched[o*INPUTS +: INPUTS]),
        .unicast_last_i  (unicast_last[o]),
        .multicast_gnt_o (gnt[o*INPUTS +: INPUTS]),
        .last_o          (crossing_last[o])
      );
    end
  endgenerate

  sg_fanout_inputs #(
    .INPUTS  (INPUTS),
    .OUTPUTS (OUTPUTS),
    .DEST_W  (DEST_W),
    .PRIO_W  (PRIO_W),
    .WIDTH   (PAYLOAD_W)
  ) u_multicast (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (valid),
    .in_ready_o (ready),
    .in_last_i  (last),
    .in_dest_i  (mask),
    .in_prio_i  (prio),
    .in_data_i  (payload),
    .idle_o     (idle),
    .req_o      (req),
    .last_o     (req_last),
    .prio_o     (unused_prio),
    .gnt_i      (gnt),
    .data_o     (multicast_data)
  );

  sg_matcher #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .COUNT_W  ($clog2((LIMIT > DEPTH ? LIMIT : DEPTH) + 2)),
    .PATIENCE (PATIENCE)
  ) u_matcher (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting),
    .last_i    (queue_last),
`ifndef WITHOUT_AHEAD
    .several_i (several),
    .ending_i  (ending),
    .followed_i(followed),
    .held_o    (held),
`endif
    .arrived_i (arrived),
    .weight_i  (weight),
    .read_o    (read),
    .room_i    (unicast_room),
    .gnt_o     (matched_by_input),
    .kept_o    (kept),
    .free_o    (unicast_last)
  );

  sg_merge #(.N(INPUTS*CLASSES), .WIDTH(OUTPUTS)) u_awaited (.data_i(waiting), .data_o(awaited));

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_matches (
    .rows_i    (matched_by_input),
    .columns_o (matched)
  );

  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(PAYLOAD_W), .CONNECT(CONNECT)) u_switch (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room),
    .gnt_i       (gnt | matched),
    .data_i      (crossing),
    .last_i      (crossing_last),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
