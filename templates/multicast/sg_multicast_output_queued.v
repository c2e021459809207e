// sg_multicast_output_queued: sg_output_queued for masks of outputs.
//
// A beat enters the FIFOs of all its outputs in one cycle. sg_multicast_admission says
// how crossed packets are kept from a deadlock.
`default_nettype none

module sg_multicast_output_queued #(
  parameter INPUTS     = 4,
  parameter OUTPUTS    = 4,
  parameter PAYLOAD_W  = 8,
  parameter DEST_W     = 4,
  parameter PRIO_W     = 1,
  parameter CLASSES    = 1,
  parameter DEPTH      = 16,  // beats in each FIFO
  parameter DROP       = 0,   // drop packets instead of stopping an input
  parameter MAX_PACKET = 1,   // the beats that DROP and room_o look for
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
  localparam FEEDS  = INPUTS * CLASSES;   // at one output
  localparam BEAT_W = PAYLOAD_W + 1;      // {last, payload}

  // Matrices with a row per input and class, and a column per output.
  wire [FEEDS*OUTPUTS-1:0] write, room, fits, status;
  wire [OUTPUTS*FEEDS-1:0] write_by_output, room_by_output, fits_by_output, status_by_output;
  wire [INPUTS*BEAT_W-1:0] beats;
  wire [INPUTS-1:0]        want, token;

  sg_token #(.N(INPUTS)) u_token (.clk_i(clk_i), .rst_i(rst_i), .want_i(want), .holder_o(token));

  genvar i, o;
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
        .room_i     (room[i*QUEUES +: QUEUES]),
        .fits_i     (fits[i*QUEUES +: QUEUES]),
        .write_o    (write[i*QUEUES +: QUEUES]),
        .last_o     (beats[i*BEAT_W + PAYLOAD_W]),
        .data_o     (beats[i*BEAT_W +: PAYLOAD_W]),
        .drop_o     (drop_o[i*OUTPUTS +: OUTPUTS])
      );

      sg_transpose #(.ROWS(CLASSES), .COLUMNS(OUTPUTS)) u_status (
        .rows_i    (status[i*QUEUES +: QUEUES]),
        .columns_o (room_o[i*QUEUES +: QUEUES])
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_output_queues #(
        .INPUTS     (INPUTS),
        .CLASSES    (CLASSES),
        .WIDTH      (PAYLOAD_W),
        .DEPTH      (DEPTH),
        .MAX_PACKET (MAX_PACKET),
        .CONNECT    (inputs_of(o))
      ) u_queues (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .write_i     (write_by_output[o*FEEDS +: FEEDS]),
        .beat_i      (beats),
        .room_o      (room_by_output[o*FEEDS +: FEEDS]),
        .fits_o      (fits_by_output[o*FEEDS +: FEEDS]),
        .status_o    (status_by_output[o*FEEDS +: FEEDS]),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

  function [INPUTS-1:0] inputs_of(input integer out);
    integer in;
    begin
      for (in = 0; in < INPUTS; in = in + 1) inputs_of[in] = CONNECT[in*OUTPUTS + out];
    end
  endfunction

  sg_transpose #(.ROWS(FEEDS), .COLUMNS(OUTPUTS)) u_write (
    .rows_i    (write),
    .columns_o (write_by_output)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_room (
    .rows_i    (room_by_output),
    .columns_o (room)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_fits (
    .rows_i    (fits_by_output),
    .columns_o (fits)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_status (
    .rows_i    (status_by_output),
    .columns_o (status)
  );

endmodule

`default_nettype wire
