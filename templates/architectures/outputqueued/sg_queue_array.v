// sg_queue_array: a FIFO for every input and class at each output, as the inputs see them.
//
// write_i, room_o and fits_o have bit (input*CLASSES + class)*OUTPUTS + output.
`default_nettype none

module sg_queue_array #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer WIDTH      = 8,
  parameter integer CLASSES    = 1,
  parameter integer DEPTH      = 16,  // beats in each FIFO
  parameter integer MAX_PACKET = 1,   // the beats that fits_o and status_o look for
  // The paths that exist, bit input*OUTPUTS + output.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
) (
  input  wire                              clk_i,
  input  wire                              rst_i,     // synchronous, active high
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] write_i,
  input  wire [INPUTS*(WIDTH+1)-1:0]       beat_i,    // {last, data} of each input
  output wire [INPUTS*CLASSES*OUTPUTS-1:0] room_o,    // for one beat
  output wire [INPUTS*CLASSES*OUTPUTS-1:0] fits_o,    // for the longest packet
  output wire [INPUTS*OUTPUTS*CLASSES-1:0] status_o,  // bit (input*OUTPUTS + output)*CLASSES + class
  input  wire [CLASSES-1:0]                lift_i,    // these two: see sg_output_queues
  output wire [OUTPUTS-1:0]                held_up_o,
  output wire [OUTPUTS-1:0]                out_valid_o,
  input  wire [OUTPUTS-1:0]                out_ready_i,
  output wire [OUTPUTS-1:0]                out_last_o,
  output wire [OUTPUTS*WIDTH-1:0]          out_data_o
);

  localparam QUEUES = CLASSES * OUTPUTS;  // fed by one input
  localparam FEEDS  = INPUTS * CLASSES;   // at one output

  wire [FEEDS*OUTPUTS-1:0] status;
  wire [OUTPUTS*FEEDS-1:0] write_by_output, room_by_output, fits_by_output, status_by_output;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_transpose #(.ROWS(CLASSES), .COLUMNS(OUTPUTS)) u_status (
        .rows_i    (status[i*QUEUES +: QUEUES]),
        .columns_o (status_o[i*QUEUES +: QUEUES])
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_output_queues #(
        .INPUTS     (INPUTS),
        .CLASSES    (CLASSES),
        .WIDTH      (WIDTH),
        .DEPTH      (DEPTH),
        .MAX_PACKET (MAX_PACKET),
        .CONNECT    (inputs_of(o))
      ) u_queues (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .write_i     (write_by_output[o*FEEDS +: FEEDS]),
        .beat_i      (beat_i),
        .room_o      (room_by_output[o*FEEDS +: FEEDS]),
        .fits_o      (fits_by_output[o*FEEDS +: FEEDS]),
        .status_o    (status_by_output[o*FEEDS +: FEEDS]),
        .lift_i      (lift_i),
        .held_up_o   (held_up_o[o]),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_data_o[o*WIDTH +: WIDTH])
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
    .rows_i    (write_i),
    .columns_o (write_by_output)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_room (
    .rows_i    (room_by_output),
    .columns_o (room_o)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_fits (
    .rows_i    (fits_by_output),
    .columns_o (fits_o)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(FEEDS)) u_status (
    .rows_i    (status_by_output),
    .columns_o (status)
  );

endmodule

`default_nettype wire
