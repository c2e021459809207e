// sg_multicast_admission: sg_admission for a mask. It writes each beat to all its
// queues in one cycle. Queue class*OUTPUTS + output has that bit of each vector.
//
// An output that has begun a packet waits for the rest, so two packets that each stop
// halfway at the other's output would wait for ever. With DROP a copy is let in only if
// it fits, and with WHOLE a packet waits until all its copies do. Otherwise only the
// holder of a token may be in the middle of a packet for several outputs.
`default_nettype none

module sg_multicast_admission #(
  parameter integer OUTPUTS = 4,
  parameter integer CLASSES = 1,
  parameter integer PRIO_W  = 1,
  parameter integer WIDTH   = 8,
  parameter integer DROP    = 0,
  parameter integer WHOLE   = 0   // fits_i speaks for every packet
) (
  input  wire                       clk_i,
  input  wire                       rst_i,      // synchronous, active high
  input  wire                       in_valid_i,
  output wire                       in_ready_o,
  input  wire                       in_last_i,
  input  wire [OUTPUTS-1:0]         in_mask_i,
  input  wire [PRIO_W-1:0]          in_prio_i,  // below CLASSES
  input  wire [WIDTH-1:0]           in_data_i,
  output wire                       want_o,     // the token
  input  wire                       token_i,
  output wire [CLASSES-1:0]         class_o,    // of the beat that waits, one-hot or zero
  input  wire [CLASSES*OUTPUTS-1:0] room_i,     // for one beat
  input  wire [CLASSES*OUTPUTS-1:0] fits_i,     // for the longest packet
  output wire [CLASSES*OUTPUTS-1:0] write_o,
  output wire                       last_o,
  output wire [WIDTH-1:0]           data_o,
  output reg  [OUTPUTS-1:0]         drop_o      // pulses once per dropped copy
);

  localparam TOKEN = DROP == 0 && WHOLE == 0;

  reg               inside_q;   // past a packet's first beat
  reg               holding_q;  // of a packet that took the token
  reg               ended_q;    // which has just ended: the token must move on
  reg [OUTPUTS-1:0] kept_q;

  wire               valid, move, several;
  wire [PRIO_W-1:0]  prio;
  wire [CLASSES-1:0] its_class;
  wire [OUTPUTS-1:0] mask, room, fits;

  sg_register_slice #(.WIDTH(2 + PRIO_W + OUTPUTS + WIDTH)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({|(in_mask_i & (in_mask_i - 1'b1)), in_prio_i, in_mask_i, in_last_i, in_data_i}),
    .out_valid_o (valid),
    .out_ready_i (move),
    .out_data_o  ({several, prio, mask, last_o, data_o})
  );

  sg_onehot_decoder #(.N(CLASSES), .INDEX_W(PRIO_W)) u_class (
    .valid_i  (valid),
    .index_i  (CLASSES > 1 ? prio : {PRIO_W{1'b0}}),
    .onehot_o (its_class)
  );

  sg_onehot_mux #(.N(CLASSES), .WIDTH(OUTPUTS)) u_room (
    .data_i   (room_i),
    .select_i (its_class),
    .data_o   (room)
  );

  sg_onehot_mux #(.N(CLASSES), .WIDTH(OUTPUTS)) u_fits (
    .data_i   (fits_i),
    .select_i (its_class),
    .data_o   (fits)
  );

  wire [OUTPUTS-1:0] kept  = DROP == 0 ? mask : inside_q ? kept_q : mask & fits;
  wire               opens = valid && several && !inside_q && !last_o;
  wire               safe  = TOKEN ? token_i && !ended_q : ~|(kept & ~fits);

  assign class_o = its_class;
  assign want_o  = TOKEN && (holding_q || (opens && !ended_q));
  assign move    = valid && ~|(kept & ~room) && (!opens || safe);

  always @(posedge clk_i) begin
    if (rst_i) begin
      inside_q  <= 1'b0;
      holding_q <= 1'b0;
    end else if (move) begin
      inside_q  <= !last_o;
      holding_q <= opens || (holding_q && !last_o);
    end
    ended_q <= !rst_i && holding_q && move && last_o;
    kept_q  <= kept;
    drop_o  <= move && !inside_q && !rst_i ? mask & ~kept : {OUTPUTS{1'b0}};
  end

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      assign write_o[c*OUTPUTS +: OUTPUTS] = kept & {OUTPUTS{move && its_class[c]}};
    end
  endgenerate

endmodule

`default_nettype wire
