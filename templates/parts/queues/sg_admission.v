// sg_admission: steers an input's beats to its queues, one queue for each class
// and output. Queue class*OUTPUTS + output has that bit of each vector.
//
// A beat is offered to its queue one cycle after it arrived. If the queue is
// full, the beat waits and stops the input. With DROP, a packet that finds its
// queue without room for the longest packet is discarded instead.
//
// A priority above the top class counts as the top class. A beat for an output
// that CONNECT leaves out is discarded, and not reported.
`default_nettype none

module sg_admission #(
  parameter integer OUTPUTS = 4,
  parameter integer CLASSES = 1,
  parameter integer DEST_W  = 2,
  parameter integer PRIO_W  = 1,
  parameter integer WIDTH   = 8,
  parameter integer DROP    = 0,
`ifndef WITHOUT_TARGET
  parameter integer TARGET  = 1,  // 0 holds target_o low
`endif
  parameter [OUTPUTS-1:0] CONNECT = {OUTPUTS{1'b1}}  // the outputs this input reaches
) (
  input  wire                       clk_i,
  input  wire                       rst_i,    // synchronous, active high
  input  wire                       in_valid_i,
  output wire                       in_ready_o,
  input  wire                       in_last_i,
  input  wire [DEST_W-1:0]          in_dest_i,
  input  wire [PRIO_W-1:0]          in_prio_i,
  input  wire [WIDTH-1:0]           in_data_i,
  input  wire [CLASSES*OUTPUTS-1:0] room_i,   // for one beat
  input  wire [CLASSES*OUTPUTS-1:0] fits_i,   // for the longest packet
`ifndef WITHOUT_TARGET
  output wire [CLASSES*OUTPUTS-1:0] target_o, // from a register: the queue that write_o can name
`endif
  output wire [CLASSES*OUTPUTS-1:0] write_o,  // one-hot or zero
  output wire                       last_o,
  output wire [WIDTH-1:0]           data_o,
  output reg  [OUTPUTS-1:0]         drop_o    // pulses once per dropped packet
);

  localparam QUEUES = CLASSES * OUTPUTS;

  wire               valid, ready;
  wire [OUTPUTS-1:0] decoded, addressed;
  wire [QUEUES-1:0]  wanted, target;
  wire [QUEUES-1:0]  queue = target & {CLASSES{CONNECT & {OUTPUTS{valid}}}};

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_decoder (
    .valid_i  (in_valid_i),
    .index_i  (in_dest_i),
    .onehot_o (decoded)
  );

  genvar c;
  generate
    if (CLASSES == 1) begin : gen_one_class
      wire unused_prio = ^in_prio_i;
      assign wanted = decoded;
    end else begin : gen_classes
      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        localparam [PRIO_W-1:0] PRIO = c;
        wire chosen = c == CLASSES - 1 ? in_prio_i > PRIO - 1'b1 : in_prio_i == PRIO;
        assign wanted[c*OUTPUTS +: OUTPUTS] = decoded & {OUTPUTS{chosen}};
      end
    end
  endgenerate

  sg_register_slice #(.WIDTH(QUEUES + 1 + WIDTH)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({wanted, in_last_i, in_data_i}),
    .out_valid_o (valid),
    .out_ready_i (ready),
    .out_data_o  ({target, last_o, data_o})
  );

  sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_addressed (.data_i(queue), .data_o(addressed));

  wire refused, dropped;

  sg_drop_gate u_gate (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .fits_i    (~|(queue & ~fits_i)),
    .beat_i    (valid && ready),
    .last_i    (last_o),
    .discard_o (refused),
    .dropped_o (dropped)
  );

  // A first beat is judged by its own queue's bit, which is known sooner than the gate's answer.
  reg first_q, refused_q;

  always @(posedge clk_i) begin
    first_q   <= rst_i || (valid && ready ? last_o : first_q);
    refused_q <= refused;
  end

  wire [QUEUES-1:0] admitted = DROP == 0 ? queue : queue & (first_q ? fits_i : {QUEUES{!refused_q}});

  assign ready   = ~|(admitted & ~room_i);
  assign write_o = admitted & room_i;
`ifndef WITHOUT_TARGET
  assign target_o = target & {QUEUES{TARGET != 0}};
`endif

  always @(posedge clk_i) begin
    drop_o <= addressed & {OUTPUTS{DROP != 0 && dropped && !rst_i}};
  end

endmodule

`default_nettype wire
