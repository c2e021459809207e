// sg_admitting_rows: the inputs of a buffered crossbar with classes, dropping, queue status or multicast.
//
// Each input counts what its queues hold, and so knows their room without asking. A beat is written two
// cycles after it arrived, into as many crosspoints as it has outputs. write_o and credit_i have bit
// (input*CLASSES + class)*OUTPUTS + output.
`default_nettype none

module sg_admitting_rows #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer CLASSES    = 1,
  parameter integer DEST_W     = 2,
  parameter integer PRIO_W     = 1,
  parameter integer WIDTH      = 8,
  parameter integer DEPTH      = 16,  // beats in each queue
  parameter integer DROP       = 0,   // drop packets instead of stopping an input
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST  = 0,   // 1: a destination is a mask; with classes, no packet may need the token
  parameter integer BOUNDED    = 0,   // 1: no packet is longer than MAX_PACKET
`endif
  parameter integer MAX_PACKET = 1    // the beats that DROP and room_o look for
) (
  input  wire                              clk_i,
  input  wire                              rst_i,   // synchronous, active high
  input  wire [INPUTS-1:0]                 in_valid_i,
  output wire [INPUTS-1:0]                 in_ready_o,
  input  wire [INPUTS-1:0]                 in_last_i,
  input  wire [INPUTS*DEST_W-1:0]          in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]          in_prio_i,
  input  wire [INPUTS*WIDTH-1:0]           in_data_i,
  output reg  [INPUTS*CLASSES*OUTPUTS-1:0] write_o,
  output reg  [INPUTS*(WIDTH+1)-1:0]       beat_o,  // {last, data} of each input
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] credit_i,
  output wire [INPUTS*OUTPUTS*CLASSES-1:0] room_o,  // bit (input*OUTPUTS + output)*CLASSES + class
  output wire [INPUTS*OUTPUTS-1:0]         drop_o
);

  localparam QUEUES  = CLASSES * OUTPUTS;
  localparam LEVEL_W = $clog2(DEPTH + 1);

  localparam [LEVEL_W-1:0] ONE = 1;

  wire [INPUTS*QUEUES-1:0]    write, room, fits;
  wire [INPUTS*(WIDTH+1)-1:0] beats;
`ifndef WITHOUT_MULTICAST
  wire [CLASSES-1:0]          unused_lift;
`endif

  sg_admissions #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .CLASSES   (CLASSES),
    .DEST_W    (DEST_W),
    .PRIO_W    (PRIO_W),
    .WIDTH     (WIDTH),
`ifndef WITHOUT_MULTICAST
    .MULTICAST (MULTICAST),
    .WHOLE     (BOUNDED != 0 && MAX_PACKET <= DEPTH ? 1 : 0),
`endif
    .DROP      (DROP)
  ) u_inputs (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_prio_i  (in_prio_i),
    .in_data_i  (in_data_i),
    .room_i     (room),
    .fits_i     (fits),
`ifndef WITHOUT_MULTICAST
    .held_up_i  (1'b0),
    .lift_o     (unused_lift),
`endif
    .write_o    (write),
    .beat_o     (beats),
    .drop_o     (drop_o)
  );

  always @(posedge clk_i) begin
    write_o <= rst_i ? {INPUTS*QUEUES{1'b0}} : write;
    beat_o  <= beats;
  end

  genvar i, q;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
        localparam AT = i*QUEUES + q;

        reg [LEVEL_W-1:0] level_q;

        // The write comes late in the cycle, so the credit alone sets the direction.
        always @(posedge clk_i) begin
          if (rst_i)                          level_q <= {LEVEL_W{1'b0}};
          else if (write[AT] != credit_i[AT]) level_q <= level_q + (credit_i[AT] ? {LEVEL_W{1'b1}} : ONE);
        end

        sg_queue_room #(.RESERVED(DEPTH), .MAX_PACKET(MAX_PACKET), .EARLY(1)) u_room (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .level_i  (level_q),
          .pool_i   (1'b0),
          .write_i  (write[AT]),
          .borrow_i (1'b0),
          .room_o   (room[AT]),
          .fits_o   (fits[AT]),
          .status_o (room_o[i*QUEUES + q % OUTPUTS * CLASSES + q / OUTPUTS])
        );
      end
    end
  endgenerate

endmodule

`default_nettype wire
