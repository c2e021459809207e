// sg_output_queued: the ideal switch, with a FIFO for every input and class at
// each output.
//
// All inputs can deliver to one output in the same cycle, and an output is idle
// only while it has nothing to send or its packet's source pauses. The price is
// INPUTS*OUTPUTS*CLASSES memories.
//
// A beat takes two cycles plus the FIFO's latency.
`default_nettype none

module sg_output_queued #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer PRIO_W     = 1,
  parameter integer CLASSES    = 1,
  parameter integer DEPTH      = 16,  // beats in each FIFO
  parameter integer DROP       = 0,   // drop packets instead of stopping an input
  parameter integer MAX_PACKET = 1,   // the beats that DROP and room_o look for
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST  = 0,   // 1: a destination is a mask
  parameter integer BOUNDED    = 0,   // 1: no packet is longer than MAX_PACKET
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

  localparam QUEUES = CLASSES * OUTPUTS;  // fed by one input
  localparam FEEDS  = INPUTS * CLASSES;   // at one output

  wire [FEEDS*OUTPUTS-1:0]        write, room, fits, status;
  wire [OUTPUTS*FEEDS-1:0]        write_by_output, room_by_output, fits_by_output, status_by_output;
  wire [INPUTS*(PAYLOAD_W+1)-1:0] beats;
  wire [OUTPUTS-1:0]              held_up;
`ifndef WITHOUT_MULTICAST
  wire [CLASSES-1:0]              lift;
`else
  wire [CLASSES-1:0]              lift           = {CLASSES{1'b0}};
  wire                            unused_held_up = ^held_up;
`endif

  sg_admissions #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .CLASSES   (CLASSES),
    .DEST_W    (DEST_W),
    .PRIO_W    (PRIO_W),
    .WIDTH     (PAYLOAD_W),
    .DROP      (DROP),
`ifndef WITHOUT_MULTICAST
    .MULTICAST (MULTICAST),
    .WHOLE     (BOUNDED != 0 && MAX_PACKET <= DEPTH ? 1 : 0),
`endif
    .CONNECT   (CONNECT)
  ) u_inputs (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_prio_i  (in_prio_i),
    .in_data_i  (in_payload_i),
    .room_i     (room),
    .fits_i     (fits),
`ifndef WITHOUT_MULTICAST
    .held_up_i  (|held_up),
    .lift_o     (lift),
`endif
    .write_o    (write),
    .beat_o     (beats),
    .drop_o     (drop_o)
  );

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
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
        .lift_i      (lift),
        .held_up_o   (held_up[o]),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

  function [INPUTS-1:0] inputs_of(input integer out);
    integer in;
    for (in = 0; in < INPUTS; in = in + 1) inputs_of[in] = CONNECT[in*OUTPUTS + out];
  endfunction

  sg_transpose #(.ROWS(FEEDS), .COLUMNS(OUTPUTS)) u_write  (.rows_i(write),            .columns_o(write_by_output));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_room   (.rows_i(room_by_output),   .columns_o(room));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_fits   (.rows_i(fits_by_output),   .columns_o(fits));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_status (.rows_i(status_by_output), .columns_o(status));

endmodule

`default_nettype wire
