// sg_output_queues: one output with a FIFO for each input and class. FIFO
// input*CLASSES + class has that bit of each vector.
//
// sg_class_arbiter picks the next packet. Any number of FIFOs can be written in one cycle.
`default_nettype none

module sg_output_queues #(
  parameter integer INPUTS     = 4,
  parameter integer CLASSES    = 1,
  parameter integer WIDTH      = 8,
  parameter integer DEPTH      = 16,
  parameter integer MAX_PACKET = 1,
  parameter [INPUTS-1:0] CONNECT = {INPUTS{1'b1}}  // the inputs that reach this output
) (
  input  wire                        clk_i,
  input  wire                        rst_i,     // synchronous, active high
  input  wire [INPUTS*CLASSES-1:0]   write_i,   // only with room_o
  input  wire [INPUTS*(WIDTH+1)-1:0] beat_i,    // per input {last, data}
  output wire [INPUTS*CLASSES-1:0]   room_o,    // for one beat
  output wire [INPUTS*CLASSES-1:0]   fits_o,    // for MAX_PACKET beats
  output wire [INPUTS*CLASSES-1:0]   status_o,  // registered, with a margin for a source
  input  wire [CLASSES-1:0]          lift_i,    // one-hot or zero
  output wire                        held_up_o, // a higher class waits for a packet that lacks a beat
  output wire                        out_valid_o,
  input  wire                        out_ready_i,
  output wire                        out_last_o,
  output wire [WIDTH-1:0]            out_data_o
);

  localparam BEAT_W = WIDTH + 1;

  wire [CLASSES*INPUTS*BEAT_W-1:0] heads;
  wire [CLASSES*INPUTS-1:0]        valid, last, gnt;
  wire [BEAT_W-1:0]                beat;
  wire                             ready;

  sg_class_arbiter #(.N(INPUTS), .CLASSES(CLASSES)) u_arbiter (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .req_i     (valid),
    .last_i    (last),
    .ready_i   (ready),
    .lift_i    (lift_i),
    .held_up_o (held_up_o),
    .gnt_o     (gnt)
  );

  genvar c, i;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
        wire                       holds;
        wire [BEAT_W-1:0]          head;
        wire [$clog2(DEPTH+1)-1:0] level;
        wire                       unused_room;

        sg_fifo #(.WIDTH(BEAT_W), .DEPTH(DEPTH)) u_fifo (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (write_i[i*CLASSES + c]),
          .in_ready_o  (room_o[i*CLASSES + c]),
          .in_data_i   (beat_i[i*BEAT_W +: BEAT_W]),
          .out_valid_o (holds),
          .out_ready_i (gnt[c*INPUTS + i]),
          .out_data_o  (head),
          .level_o     (level)
        );

        sg_queue_room #(.RESERVED(DEPTH), .MAX_PACKET(MAX_PACKET)) u_room (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .level_i  (level),
          .pool_i   (1'b0),
          .room_o   (unused_room),
          .fits_o   (fits_o[i*CLASSES + c]),
          .status_o (status_o[i*CLASSES + c])
        );

        // Without a path nothing reads the FIFO, and synthesis removes it.
        assign valid[c*INPUTS + i] = CONNECT[i] && holds;
        assign last[c*INPUTS + i]  = CONNECT[i] && head[WIDTH];
        assign heads[(c*INPUTS + i)*BEAT_W +: BEAT_W] = CONNECT[i] ? head : {BEAT_W{1'b0}};
      end
    end
  endgenerate

  sg_onehot_mux #(.N(CLASSES*INPUTS), .WIDTH(BEAT_W)) u_mux (
    .data_i   (heads),
    .select_i (gnt),
    .data_o   (beat)
  );

  sg_register_fifo #(.WIDTH(BEAT_W), .DEPTH(2)) u_buffer (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (|gnt),
    .in_ready_o  (ready),
    .in_data_i   (beat),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_data_o})
  );

endmodule

`default_nettype wire
