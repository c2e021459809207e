// sg_admission: steers an input's beats to its queues, one queue for each class
// and output. Queue class*OUTPUTS + output has that bit of each vector.
//
// A beat is offered to its queue one cycle after it arrived. If the queue is
// full, the beat waits and stops the input. With DROP, a packet that finds its
// queue without room for the longest packet is discarded instead.
//
// A priority above the top class counts as the top class. A beat for an output
// that CONNECT leaves out is discarded, and not reported.
`ifndef WITHOUT_MULTICAST
//
// A multicast beat enters all its queues in one cycle. An output that has begun a packet waits for
// the rest, so two packets that each stop halfway at the other's output would wait for ever. With
// DROP a copy is let in only if it fits, and with WHOLE a packet waits until all its copies do.
// Otherwise only the holder of a token may be in the middle of a packet for several outputs.
`endif
`default_nettype none

module sg_admission #(
  parameter integer OUTPUTS = 4,
  parameter integer CLASSES = 1,
  parameter integer DEST_W  = 2,
  parameter integer PRIO_W  = 1,
  parameter integer WIDTH   = 8,
  parameter integer DROP    = 0,
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST = 0,  // 1: a destination is a mask
  parameter integer WHOLE     = 0,  // 1: fits_i speaks for every packet
`endif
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
`ifndef WITHOUT_MULTICAST
  output wire [CLASSES-1:0]         want_o,   // the token, for a packet of this class
  input  wire                       token_i,
`endif
`ifndef WITHOUT_TARGET
  output wire [CLASSES*OUTPUTS-1:0] target_o, // from a register: the queue that write_o can name
`endif
  output wire [CLASSES*OUTPUTS-1:0] write_o,
  output wire                       last_o,
  output wire [WIDTH-1:0]           data_o,
  output reg  [OUTPUTS-1:0]         drop_o    // pulses once per dropped packet
);

  localparam QUEUES = CLASSES * OUTPUTS;

  wire               valid, ready, several_d, several;
  wire [OUTPUTS-1:0] decoded, refused;
  wire [QUEUES-1:0]  wanted, target;
  wire [QUEUES-1:0]  going;  // where the beats behind a first one go
  reg                first_q;

  // A first beat is judged by its own queue's bit, with no answer gathered from all.
  wire [QUEUES-1:0] queue    = target & {CLASSES{CONNECT & {OUTPUTS{valid}}}};
  wire [QUEUES-1:0] admitted = DROP == 0 ? queue : queue & (first_q ? fits_i : going);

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

  sg_register_slice #(.WIDTH(QUEUES + 2 + WIDTH)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({wanted, several_d, in_last_i, in_data_i}),
    .out_valid_o (valid),
    .out_ready_i (ready),
    .out_data_o  ({target, several, last_o, data_o})
  );

  sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_refused (.data_i(queue & ~fits_i), .data_o(refused));

  always @(posedge clk_i) begin
    first_q <= rst_i || (valid && ready ? last_o : first_q);
    drop_o  <= refused & {OUTPUTS{DROP != 0 && first_q && ready && !rst_i}};
  end

`ifndef WITHOUT_MULTICAST
  localparam TOKEN = DROP == 0 && WHOLE == 0;

  reg  [QUEUES-1:0]  going_q;
  reg  [CLASSES-1:0] holding_q;  // the class of a packet that took the token
  reg                ended_q;    // that packet has just ended, so the token must move on
  wire [CLASSES-1:0] its_class;

  wire opens = valid && several && first_q && !last_o;
  wire safe  = TOKEN ? token_i && !ended_q : ~|(admitted & ~fits_i);

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W), .MASK(MULTICAST)) u_decoder (
    .valid_i  (in_valid_i),
    .index_i  (in_dest_i),
    .onehot_o (decoded)
  );

  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_opening
      assign its_class[c] = opens && |target[c*OUTPUTS +: OUTPUTS];
    end
  endgenerate

  always @(posedge clk_i) begin
    if (first_q) going_q <= fits_i;
    if (rst_i || valid && ready) holding_q <= rst_i || last_o ? {CLASSES{1'b0}} : holding_q | its_class;
    ended_q <= !rst_i && |holding_q && valid && ready && last_o;
  end

  assign several_d = MULTICAST != 0 && |(in_dest_i & (in_dest_i - 1'b1));
  assign going     = going_q;
  assign want_o    = TOKEN && !ended_q ? holding_q | its_class : {CLASSES{1'b0}};
  assign ready     = ~|(admitted & ~room_i) && (!opens || safe);
  assign write_o   = MULTICAST != 0 ? admitted & {QUEUES{ready}} : admitted & room_i;
`else
  reg  going_q;
  wire unused_several = several;

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_decoder (
    .valid_i  (in_valid_i),
    .index_i  (in_dest_i),
    .onehot_o (decoded)
  );

  always @(posedge clk_i) if (first_q) going_q <= ~|refused;

  assign several_d = 1'b0;
  assign going     = {QUEUES{going_q}};
  assign ready     = ~|(admitted & ~room_i);
  assign write_o   = admitted & room_i;
`endif
`ifndef WITHOUT_TARGET
  assign target_o  = target & {QUEUES{TARGET != 0}};
`endif

endmodule

`default_nettype wire
