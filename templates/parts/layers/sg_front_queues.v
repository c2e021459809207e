// sg_front_queues: gives any core classes, dropping and queue status, with a queue for each class and
// output in front of each input.
//
// A packet enters the core only with a permit from its output's sg_output_window, which stays open
// while fewer than WINDOW beats are on their way there. An input keeps a permit until it has sent a
// packet with it, so it need not be free while the window is open, and nothing starves.
//
// After a window has closed, each input can send one more packet and the four beats of the loop. With
// ABSORBS a FIFO behind each output has room for all that. Packets of at most MAX_PACKET beats then
// never stop inside the core, and a dead sink holds up only its own queues.
`default_nettype none

module sg_front_queues #(
  parameter integer INPUTS      = 4,
  parameter integer OUTPUTS     = 4,
  parameter integer PAYLOAD_W   = 8,
  parameter integer DEST_W      = 2,
  parameter integer PRIO_W      = 1,
  parameter integer CLASSES     = 1,
  parameter integer QUEUE_DEPTH = 32,  // beats in each queue
  parameter integer PACKETS     = 1,   // 0 if every beat is a packet
  parameter integer DROP        = 0,   // drop packets instead of stopping an input
  parameter integer MAX_PACKET  = 1,   // the beats that DROP and room_o look for
  parameter integer WINDOW      = 32,
  parameter integer ABSORBS     = 0,
`ifndef WITHOUT_WEIGHTS
  parameter [CLASSES*8-1:0] WEIGHTS = {CLASSES{8'd1}},  // see sg_output_window
`endif
`ifndef WITHOUT_WAITS
  parameter [INPUTS-1:0] WAITS = 0,  // the inputs that DROP does not apply to
`endif
  // The paths that exist, bit input*OUTPUTS + output.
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
  output wire [INPUTS-1:0]                 core_valid_o,
  input  wire [INPUTS-1:0]                 core_ready_i,
  output wire [INPUTS-1:0]                 core_last_o,
  output wire [INPUTS*DEST_W-1:0]          core_dest_o,
  output wire [INPUTS*PRIO_W-1:0]          core_prio_o,
  output wire [INPUTS*PAYLOAD_W-1:0]       core_payload_o,
  input  wire [OUTPUTS-1:0]                back_valid_i,
  output wire [OUTPUTS-1:0]                back_ready_o,
  input  wire [OUTPUTS-1:0]                back_last_i,
  input  wire [OUTPUTS*PAYLOAD_W-1:0]      back_payload_i,
  output wire [OUTPUTS-1:0]                out_valid_o,
  input  wire [OUTPUTS-1:0]                out_ready_i,
  output wire [OUTPUTS-1:0]                out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0]      out_payload_o,
  output wire [INPUTS*OUTPUTS-1:0]         drop_o,  // pulses once per dropped packet
  output wire [INPUTS*OUTPUTS*CLASSES-1:0] room_o   // bit (input*OUTPUTS + output)*CLASSES + class
);

  localparam QUEUES = CLASSES * OUTPUTS;  // of one input
  localparam FEEDS  = INPUTS * CLASSES;   // of one output
`ifndef WITHOUT_WEIGHTS
  localparam RANKED = 0;
  localparam BEHIND = WINDOW + FEEDS*MAX_PACKET + INPUTS*4;  // each class has its own permit
`else
  localparam RANKED = 1;
  localparam BEHIND = WINDOW + INPUTS*(MAX_PACKET + 4);
`endif

  wire [FEEDS*OUTPUTS-1:0] asks, read;
  wire [OUTPUTS*FEEDS-1:0] asks_by_output, read_by_output;
  wire [QUEUES-1:0]        open, open_by_output;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
`ifndef WITHOUT_WAITS
      localparam DROPS = WAITS[i] ? 0 : DROP;
`else
      localparam DROPS = DROP;
`endif

      wire [QUEUES-1:0]    waiting, last, unused_arrived, unused_weight;
      wire [PAYLOAD_W-1:0] data;

      sg_input_queues #(
        .OUTPUTS    (OUTPUTS),
        .CLASSES    (CLASSES),
        .DEST_W     (DEST_W),
        .PRIO_W     (PRIO_W),
        .WIDTH      (PAYLOAD_W),
        .DEPTH      (QUEUE_DEPTH),
        .PACKETS    (PACKETS),
        .DROP       (DROPS),
        .MAX_PACKET (MAX_PACKET),
        .CONNECT    (CONNECT[i*OUTPUTS +: OUTPUTS])
      ) u_queues (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .in_prio_i  (in_prio_i[i*PRIO_W +: PRIO_W]),
        .in_data_i  (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .waiting_o  (waiting),
        .arrived_o  (unused_arrived),
        .last_o     (last),
        .weight_o   (unused_weight),
        .read_i     (read[i*QUEUES +: QUEUES]),
        .data_o     (data),
        .status_o   (room_o[i*QUEUES +: QUEUES]),
        .drop_o     (drop_o[i*OUTPUTS +: OUTPUTS])
      );

      sg_dispatcher #(
        .OUTPUTS (OUTPUTS),
        .CLASSES (CLASSES),
        .RANKED  (RANKED),
        .DEST_W  (DEST_W),
        .PRIO_W  (PRIO_W),
        .WIDTH   (PAYLOAD_W)
      ) u_dispatcher (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .waiting_i   (waiting),
        .last_i      (last),
        .open_i      (open),
        .asks_o      (asks[i*QUEUES +: QUEUES]),
        .read_o      (read[i*QUEUES +: QUEUES]),
        .data_i      (data),
        .out_valid_o (core_valid_o[i]),
        .out_ready_i (core_ready_i[i]),
        .out_last_o  (core_last_o[i]),
        .out_dest_o  (core_dest_o[i*DEST_W +: DEST_W]),
        .out_prio_o  (core_prio_o[i*PRIO_W +: PRIO_W]),
        .out_data_o  (core_payload_o[i*PAYLOAD_W +: PAYLOAD_W])
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_output_window #(
        .INPUTS  (INPUTS),
        .CLASSES (CLASSES),
`ifndef WITHOUT_WEIGHTS
        .WEIGHTS (WEIGHTS),
`endif
        .WINDOW  (WINDOW),
        .MOST    (BEHIND)
      ) u_window (
        .clk_i  (clk_i),
        .rst_i  (rst_i),
        .asks_i (asks_by_output[o*FEEDS +: FEEDS]),
        .sent_i (read_by_output[o*FEEDS +: FEEDS]),
        .left_i (out_valid_o[o] && out_ready_i[o]),
        .open_o (open_by_output[o*CLASSES +: CLASSES])
      );
    end

    if (ABSORBS != 0) begin : gen_fifos
      sg_output_fifos #(.OUTPUTS(OUTPUTS), .PAYLOAD_W(PAYLOAD_W), .OUTPUT_DEPTH(BEHIND)) u_fifos (
        .clk_i          (clk_i),
        .rst_i          (rst_i),
        .back_valid_i   (back_valid_i),
        .back_ready_o   (back_ready_o),
        .back_last_i    (back_last_i),
        .back_payload_i (back_payload_i),
        .out_valid_o    (out_valid_o),
        .out_ready_i    (out_ready_i),
        .out_last_o     (out_last_o),
        .out_payload_o  (out_payload_o)
      );
    end else begin : gen_wires
      assign {out_valid_o, back_ready_o, out_last_o, out_payload_o} = {back_valid_i, out_ready_i, back_last_i, back_payload_i};
    end
  endgenerate

  sg_transpose #(.ROWS(FEEDS), .COLUMNS(OUTPUTS))   u_asks (.rows_i(asks),           .columns_o(asks_by_output));
  sg_transpose #(.ROWS(FEEDS), .COLUMNS(OUTPUTS))   u_read (.rows_i(read),           .columns_o(read_by_output));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(CLASSES)) u_open (.rows_i(open_by_output), .columns_o(open));

endmodule

`default_nettype wire
