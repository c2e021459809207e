// sg_dispatcher: hands a core the packets of one input's queues, each against a permit. Queue
// class*OUTPUTS + output has that bit of each vector.
//
// A queue gets a permit whenever its window is open, and loses it with the end of a packet. RANKED
// classes go highest first, and a packet takes the permits of all classes for its output. Otherwise all
// queues take turns. A beat is offered two cycles after it is read.
`default_nettype none

module sg_dispatcher #(
  parameter integer OUTPUTS = 4,
  parameter integer CLASSES = 1,
  parameter integer RANKED  = 1,
  parameter integer DEST_W  = 2,
  parameter integer PRIO_W  = 1,
  parameter integer WIDTH   = 8
) (
  input  wire                       clk_i,
  input  wire                       rst_i,      // synchronous, active high
  input  wire [CLASSES*OUTPUTS-1:0] waiting_i,  // the queue holds a beat
  input  wire [CLASSES*OUTPUTS-1:0] last_i,     // which ends its packet
  input  wire [CLASSES*OUTPUTS-1:0] open_i,
  output reg  [CLASSES*OUTPUTS-1:0] asks_o,     // it waits for its output, and not for this input
  output wire [CLASSES*OUTPUTS-1:0] read_o,
  input  wire [WIDTH-1:0]           data_i,     // one cycle after read_o
  output wire                       out_valid_o,
  input  wire                       out_ready_i,
  output wire                       out_last_o,
  output wire [DEST_W-1:0]          out_dest_o,
  output wire [PRIO_W-1:0]          out_prio_o,
  output wire [WIDTH-1:0]           out_data_o
);

  localparam QUEUES = CLASSES * OUTPUTS;
  localparam RANKS  = RANKED != 0 ? CLASSES : 1;
  localparam BEATS  = 3;  // from a read to the return of its credit

  reg  [QUEUES-1:0]  permit_q;
  reg  [QUEUES-1:0]  latest_q;  // the queue that was read last
  reg                moving_q, last_q;
  wire [OUTPUTS-1:0] ended, latest_output;
  wire [CLASSES-1:0] latest_class;
  wire [DEST_W-1:0]  dest;
  wire [PRIO_W-1:0]  prio;
  wire [1:0]         unused_spare;
  wire               room, unused_held_up, unused_ready;

  wire [QUEUES-1:0] able = waiting_i & permit_q;
  wire [QUEUES-1:0] ends = read_o & last_i;

  sg_class_arbiter #(.N(QUEUES / RANKS), .CLASSES(RANKS)) u_arbiter (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .req_i     (able),
    .last_i    (last_i),
    .ready_i   (room),
    .lift_i    ({RANKS{1'b0}}),
    .held_up_o (unused_held_up),
    .gnt_o     (read_o)
  );

  sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_ended  (.data_i(ends),     .data_o(ended));
  sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_output (.data_i(latest_q), .data_o(latest_output));

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      assign latest_class[c] = |latest_q[c*OUTPUTS +: OUTPUTS];
    end
  endgenerate

  always @(posedge clk_i) begin
    permit_q <= rst_i ? {QUEUES{1'b1}} : open_i | permit_q & ~(RANKED != 0 ? {CLASSES{ended}} : ends);
    asks_o   <= rst_i ? {QUEUES{1'b0}} : waiting_i & (~permit_q | {CLASSES{latest_output}});
    moving_q <= !rst_i && |read_o;
    last_q   <= |ends;
    if (rst_i || |read_o) latest_q <= rst_i ? {QUEUES{1'b0}} : read_o;
  end

  sg_onehot_encoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_dest (.onehot_i(latest_output), .index_o(dest));
  sg_onehot_encoder #(.N(CLASSES), .INDEX_W(PRIO_W)) u_prio (.onehot_i(latest_class),  .index_o(prio));

  sg_credit_counter #(.CREDITS(BEATS)) u_credits (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .spend_i     (|read_o),
    .return_i    (out_valid_o && out_ready_i),
    .available_o (room),
    .spare_o     (unused_spare)
  );

  sg_register_fifo #(.WIDTH(1 + DEST_W + PRIO_W + WIDTH), .DEPTH(BEATS)) u_buffer (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (moving_q),
    .in_ready_o  (unused_ready),
    .in_data_i   ({last_q, dest, prio, data_i}),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_dest_o, out_prio_o, out_data_o})
  );

endmodule

`default_nettype wire
