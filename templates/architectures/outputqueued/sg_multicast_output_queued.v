// sg_multicast_output_queued: sg_output_queued for masks of outputs.
//
// A beat enters the FIFOs of all its outputs in one cycle. sg_multicast_admission says
// how crossed packets are kept from a deadlock. The token's holder is lifted above the higher
// classes while one of them waits for its token, or for the rest of its packet. Otherwise the
// traffic that starves the holder would starve that class too.
`default_nettype none

module sg_multicast_output_queued #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 4,
  parameter integer PRIO_W     = 1,
  parameter integer CLASSES    = 1,
  parameter integer DEPTH      = 16,  // beats in each FIFO
  parameter integer DROP       = 0,   // drop packets instead of stopping an input
  parameter integer MAX_PACKET = 1,   // the beats that DROP and room_o look for
  // The paths that exist, bit input*OUTPUTS + output. No mask may name another.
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
  output wire [INPUTS*OUTPUTS-1:0]         drop_o   // pulses once per dropped copy
);

  localparam QUEUES = CLASSES * OUTPUTS;  // fed by one input
  localparam BEAT_W = PAYLOAD_W + 1;      // {last, payload}

  wire [INPUTS*QUEUES-1:0] write, room, fits;
  wire [INPUTS*BEAT_W-1:0] beats;
  wire [INPUTS-1:0]        want, token;
  wire [INPUTS*CLASSES-1:0] classes;
  wire [CLASSES-1:0]       holder, wanters, outranked;
  wire [OUTPUTS-1:0]       held_up;
  reg  [CLASSES-1:0]       lift_q;

  sg_onehot_mux #(.N(INPUTS), .WIDTH(CLASSES)) u_holder (.data_i(classes), .select_i(token & want), .data_o(holder));
  sg_onehot_mux #(.N(INPUTS), .WIDTH(CLASSES)) u_wanters (.data_i(classes), .select_i(want), .data_o(wanters));
  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(wanters), .above_o(outranked));

  // The class stays lifted until the token moves on.
  always @(posedge clk_i) begin
    lift_q <= CLASSES == 1 || rst_i ? {CLASSES{1'b0}} : holder & (lift_q | outranked | {CLASSES{|held_up}});
  end

  sg_token #(.N(INPUTS)) u_token (.clk_i(clk_i), .rst_i(rst_i), .want_i(want), .holder_o(token));

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_multicast_admission #(
        .OUTPUTS (OUTPUTS),
        .CLASSES (CLASSES),
        .PRIO_W  (PRIO_W),
        .WIDTH   (PAYLOAD_W),
        .DROP    (DROP),
        .WHOLE   (MAX_PACKET > 1 && MAX_PACKET <= DEPTH ? 1 : 0)
      ) u_admission (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_mask_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .in_prio_i  (in_prio_i[i*PRIO_W +: PRIO_W]),
        .in_data_i  (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .want_o     (want[i]),
        .token_i    (token[i]),
        .class_o    (classes[i*CLASSES +: CLASSES]),
        .room_i     (room[i*QUEUES +: QUEUES]),
        .fits_i     (fits[i*QUEUES +: QUEUES]),
        .write_o    (write[i*QUEUES +: QUEUES]),
        .last_o     (beats[i*BEAT_W + PAYLOAD_W]),
        .data_o     (beats[i*BEAT_W +: PAYLOAD_W]),
        .drop_o     (drop_o[i*OUTPUTS +: OUTPUTS])
      );
    end
  endgenerate

  sg_queue_array #(
    .INPUTS     (INPUTS),
    .OUTPUTS    (OUTPUTS),
    .WIDTH      (PAYLOAD_W),
    .CLASSES    (CLASSES),
    .DEPTH      (DEPTH),
    .MAX_PACKET (MAX_PACKET),
    .CONNECT    (CONNECT)
  ) u_queues (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .write_i     (write),
    .beat_i      (beats),
    .room_o      (room),
    .fits_o      (fits),
    .status_o    (room_o),
    .lift_i      (lift_q),
    .held_up_o   (held_up),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
