// sg_voq_switch: virtual output queues and a central scheduler around a data path.
//
// Each input keeps a queue per class and output, so a beat never waits behind one
// for another output. In every cycle the scheduler matches the ports that are not
// in the middle of a packet.
//
// The data path is the slot sg_switch, a crossbar unless something else is bound.
// With that, a beat takes four cycles: one to enter its queue, one to be matched
// and read, one to cross, and one in the output's buffer. Booked matches,
// multicast and class queues add to that.
`default_nettype none

module sg_voq_switch #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 4,
  parameter integer PRIO_W     = 1,
  parameter integer CLASSES    = 1,
  parameter integer DEPTH      = 16,     // an input's memory, in beats per queue
  parameter integer RESERVED   = DEPTH,  // the beats that a queue has to itself
  parameter integer LIMIT      = DEPTH,  // the most that one queue may hold
  parameter integer PACKETS    = 1,      // 0 if every beat is a packet
  parameter integer DROP       = 0,      // drop packets instead of stopping an input
  parameter integer MAX_PACKET = 1,      // the beats that DROP and room_o look for
  parameter integer PATIENCE   = 1024,   // see sg_starvation_guard
  parameter integer WEIGHT     = 0,      // the scheduler reads 0: no weights, 1: lengths, 2: ages
  parameter integer WEIGHT_W   = 1,
`ifndef WITHOUT_AHEAD
  parameter integer AHEAD      = 4,      // for a matcher that books: see sg_outlook
`endif
`ifndef WITHOUT_OUTPUT_WEIGHTS
  parameter integer OUTPUT_DEPTH = 16,   // these two: see sg_class_queues
  parameter [CLASSES*8-1:0] OUTPUT_WEIGHTS = {CLASSES{8'd1}},
`endif
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST  = 1,      // masks, through sg_multicast_bypass; room_o allows for its one beat
`endif
`ifndef WITHOUT_WAITS
  parameter [INPUTS-1:0] WAITS = 0,  // the inputs that DROP does not apply to
`endif
  // The paths that exist, bit input*OUTPUTS + output. Packets for others are discarded.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
) (
  input  wire                              clk_i,
  input  wire                              rst_i,   // synchronous, active high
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
  output wire [INPUTS*OUTPUTS*CLASSES-1:0] room_o,  // bit (input*OUTPUTS + output)*CLASSES + class
  output wire [INPUTS*OUTPUTS-1:0]         drop_o   // pulses once per dropped packet
);

  localparam QUEUES  = CLASSES * OUTPUTS;  // per input
  localparam INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1;

  wire [INPUTS*QUEUES-1:0]          waiting, arrived, last, read;
`ifndef WITHOUT_AHEAD
  wire [INPUTS*QUEUES-1:0]          several, ending, followed, held;
`endif
  wire [INPUTS*QUEUES*WEIGHT_W-1:0] weight;
  wire [INPUTS*OUTPUTS-1:0]         gnt_by_input, gnt_by_output;
  wire [OUTPUTS-1:0]                room, free, kept, switch_room, ends;
  wire [INPUTS*PAYLOAD_W-1:0]       oldest, crossing;
  wire [INPUTS-1:0]                 in_valid, in_ready, in_last;
  wire [INPUTS*INDEX_W-1:0]         in_dest;
  wire [INPUTS*PRIO_W-1:0]          in_prio;
  wire [INPUTS*PAYLOAD_W-1:0]       in_payload;
`ifndef WITHOUT_OUTPUT_WEIGHTS
  wire [QUEUES-1:0]                 paused;
`endif

`ifndef WITHOUT_MULTICAST
  localparam INVITED = MAX_PACKET + MULTICAST;

  sg_multicast_bypass #(
    .INPUTS  (INPUTS),
    .OUTPUTS (OUTPUTS),
    .CLASSES (CLASSES),
    .PRIO_W  (PRIO_W),
    .WIDTH   (PAYLOAD_W),
    .BEATS   (QUEUES*DEPTH + 2)
  ) u_bypass (
    .clk_i          (clk_i),
    .rst_i          (rst_i),
    .in_valid_i     (in_valid_i),
    .in_ready_o     (in_ready_o),
    .in_last_i      (in_last_i),
    .in_mask_i      (in_dest_i),
    .in_prio_i      (in_prio_i),
    .in_data_i      (in_payload_i),
    .queue_valid_o  (in_valid),
    .queue_ready_i  (in_ready),
    .queue_last_o   (in_last),
    .queue_dest_o   (in_dest),
    .queue_prio_o   (in_prio),
    .queue_data_o   (in_payload),
    .waiting_i      (waiting),
    .kept_i         (kept),
    .matcher_room_o (room),
    .matched_i      (gnt_by_input),
    .matched_last_i (free),
    .matched_data_i (oldest),
    .room_i         (switch_room),
    .gnt_o          (gnt_by_output),
    .last_o         (ends),
    .data_o         (crossing)
  );
`else
  localparam INVITED = MAX_PACKET;

  wire unused_kept = ^kept;

  assign {in_valid, in_last, in_dest, in_prio, in_payload} = {in_valid_i, in_last_i, in_dest_i, in_prio_i, in_payload_i};
  assign {in_ready_o, room, ends, crossing}                = {in_ready, switch_room, free, oldest};

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_grants (.rows_i(gnt_by_input), .columns_o(gnt_by_output));
`endif

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
`ifndef WITHOUT_WAITS
      localparam DROPS = WAITS[i] ? 0 : DROP;
`else
      localparam DROPS = DROP;
`endif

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
        .DROP       (DROPS),
        .MAX_PACKET (INVITED),
        .WEIGHT     (WEIGHT),
        .WEIGHT_W   (WEIGHT_W),
`ifndef WITHOUT_AHEAD
        .AHEAD      (AHEAD),
`endif
        .CONNECT    (CONNECT[i*OUTPUTS +: OUTPUTS])
      ) u_queues (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid[i]),
        .in_ready_o (in_ready[i]),
        .in_last_i  (in_last[i]),
        .in_dest_i  (in_dest[i*INDEX_W +: INDEX_W]),
        .in_prio_i  (in_prio[i*PRIO_W +: PRIO_W]),
        .in_data_i  (in_payload[i*PAYLOAD_W +: PAYLOAD_W]),
        .waiting_o  (waiting[i*QUEUES +: QUEUES]),
        .arrived_o  (arrived[i*QUEUES +: QUEUES]),
        .last_o     (last[i*QUEUES +: QUEUES]),
`ifndef WITHOUT_AHEAD
        .several_o  (several[i*QUEUES +: QUEUES]),
        .ending_o   (ending[i*QUEUES +: QUEUES]),
        .followed_o (followed[i*QUEUES +: QUEUES]),
        .held_i     (held[i*QUEUES +: QUEUES]),
`endif
        .weight_o   (weight[i*QUEUES*WEIGHT_W +: QUEUES*WEIGHT_W]),
        .read_i     (read[i*QUEUES +: QUEUES]),
        .data_o     (oldest[i*PAYLOAD_W +: PAYLOAD_W]),
        .status_o   (room_o[i*QUEUES +: QUEUES]),
        .drop_o     (drop_o[i*OUTPUTS +: OUTPUTS])
      );
    end
  endgenerate

  sg_matcher #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .COUNT_W  ($clog2((LIMIT > DEPTH ? LIMIT : DEPTH) + 2)),
`ifndef WITHOUT_OUTPUT_WEIGHTS
    .PAUSES   (1),
`endif
    .PATIENCE (PATIENCE)
  ) u_matcher (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting),
    .last_i    (last),
`ifndef WITHOUT_AHEAD
    .several_i (several),
    .ending_i  (ending),
    .followed_i(followed),
    .held_o    (held),
`endif
    .arrived_i (arrived),
    .weight_i  (weight),
    .read_o    (read),
    .room_i    (room),
`ifndef WITHOUT_OUTPUT_WEIGHTS
    .paused_i  (paused),
`endif
    .gnt_o     (gnt_by_input),
    .kept_o    (kept),
    .free_o    (free)
  );

`ifndef WITHOUT_OUTPUT_WEIGHTS
  // A beat takes its class with it, to find its queue at the output.
  localparam CLASS_W = $clog2(CLASSES);
  localparam BEAT_W  = CLASS_W + PAYLOAD_W;

  wire [INPUTS*BEAT_W-1:0]  labelled;
  wire [OUTPUTS*BEAT_W-1:0] crossed;
  wire [OUTPUTS-1:0]        valid, ready, crossed_last;
  wire [QUEUES-1:0]         paused_by_output;

  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(BEAT_W), .CONNECT(CONNECT)) u_switch (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (switch_room),
    .gnt_i       (gnt_by_output),
    .data_i      (labelled),
    .last_i      (ends),
    .out_valid_o (valid),
    .out_ready_i (ready),
    .out_last_o  (crossed_last),
    .out_data_o  (crossed)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(CLASSES)) u_paused (.rows_i(paused_by_output), .columns_o(paused));

  genvar c, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_label
      wire [CLASSES-1:0] reads;
      wire [CLASS_W-1:0] class_d;
      reg  [CLASS_W-1:0] class_q;

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        assign reads[c] = |read[i*QUEUES + c*OUTPUTS +: OUTPUTS];
      end

      sg_onehot_encoder #(.N(CLASSES)) u_class (.onehot_i(reads), .index_o(class_d));

      always @(posedge clk_i) class_q <= class_d;

      assign labelled[i*BEAT_W +: BEAT_W] = {class_q, crossing[i*PAYLOAD_W +: PAYLOAD_W]};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_class_queues #(.CLASSES(CLASSES), .WIDTH(PAYLOAD_W), .DEPTH(OUTPUT_DEPTH), .WEIGHTS(OUTPUT_WEIGHTS)) u_queues (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (valid[o]),
        .in_ready_o  (ready[o]),
        .in_class_i  (crossed[o*BEAT_W + PAYLOAD_W +: CLASS_W]),
        .in_last_i   (crossed_last[o]),
        .in_data_i   (crossed[o*BEAT_W +: PAYLOAD_W]),
        .paused_o    (paused_by_output[o*CLASSES +: CLASSES]),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate
`else
  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(PAYLOAD_W), .CONNECT(CONNECT)) u_switch (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (switch_room),
    .gnt_i       (gnt_by_output),
    .data_i      (crossing),
    .last_i      (ends),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );
`endif

endmodule

`default_nettype wire
