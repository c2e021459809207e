// sg_packet_scheduler: one input of sg_multicast_engine, with its waiting queues.
//
// A packet moves to an empty queue only if no waiting packet still needs one of its
// outputs, which keeps the order. One queue requests at a time. If it does not fit,
// the next has its turn in the next cycle. While the input is senior it requests for
// the queue whose turn is longest overdue, in place of the paper's timer.
`default_nettype none

module sg_packet_scheduler #(
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer QUEUES  = 1,
  parameter integer DEPTH   = 2,
  parameter integer SPLIT   = 0
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [OUTPUTS-1:0] in_mask_i,
  input  wire [WIDTH-1:0]   in_data_i,
  // To sg_central_arbiter.
  output wire               claim_o,
  output wire               req_o,
  output wire [OUTPUTS-1:0] wanted_o,
  output wire               divisible_o,
  input  wire               senior_i,
  input  wire               fits_i,
  input  wire               granted_i,
  input  wire [OUTPUTS-1:0] given_i,
  // To sg_switch.
  input  wire [OUTPUTS-1:0] room_i,
  output wire [OUTPUTS-1:0] moves_o,  // the outputs that get a beat
  output wire               last_o,   // which ends its packet
  output reg  [WIDTH-1:0]   data_o    // one cycle later
);

  localparam [QUEUES-1:0]  NONE       = {QUEUES{1'b0}};
  localparam [OUTPUTS-1:0] NO_OUTPUTS = {OUTPUTS{1'b0}};

  reg [QUEUES-1:0]  sending_q;  // one-hot or zero
  reg [OUTPUTS-1:0] held_q;     // its outputs
  reg               served_q;   // the elder was granted while the input was senior

  wire [QUEUES-1:0]           ready, occupied, filling, divisible, valid, turn, elder;
  wire [QUEUES*OUTPUTS-1:0]   pending;
  wire [QUEUES*(WIDTH+1)-1:0] beats;
  wire [OUTPUTS-1:0]          needed;
  wire [WIDTH-1:0]            data;

  sg_merge #(.N(QUEUES), .WIDTH(OUTPUTS)) u_needed (.data_i(pending), .data_o(needed));

  wire [QUEUES-1:0] first_empty = ~occupied & (occupied + 1'b1);
  wire              conflict    = QUEUES > 1 && |(in_mask_i & needed);
  wire [QUEUES-1:0] target      = |filling ? filling : in_valid_i && !conflict ? first_empty : NONE;

  assign in_ready_o = |(target & ready);

  sg_round_robin_arbiter #(.N(QUEUES)) u_turn (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (occupied),
    .accept_i (req_o && !fits_i),
    .gnt_o    (turn)
  );

  sg_token #(.N(QUEUES)) u_elder (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .want_i   (occupied),
    .holder_o (elder)
  );

  wire [QUEUES-1:0] asking = |sending_q ? NONE : senior_i && |(elder & occupied) ? elder : turn;
  wire [QUEUES-1:0] active = sending_q | asking;
  wire              starts = granted_i && |(asking & valid);  // the arbiter has seen to the room
  wire              goes   = |(sending_q & valid) && ~|(held_q & ~room_i);
  wire              move   = starts || goes;

  assign claim_o     = |needed && !served_q;
  assign req_o       = |asking;
  assign divisible_o = |(asking & divisible);
  assign moves_o     = (starts ? given_i : NO_OUTPUTS) | (goes ? held_q : NO_OUTPUTS);

  sg_onehot_mux #(.N(QUEUES), .WIDTH(OUTPUTS)) u_wanted (
    .data_i   (pending),
    .select_i (asking),
    .data_o   (wanted_o)
  );

  sg_onehot_mux #(.N(QUEUES), .WIDTH(WIDTH + 1)) u_beat (
    .data_i   (beats),
    .select_i (QUEUES > 1 ? active : ~NONE),
    .data_o   ({last_o, data})
  );

  always @(posedge clk_i) begin
    if (rst_i || (move && last_o)) sending_q <= NONE;
    else if (granted_i)            sending_q <= asking;
    if (~|sending_q) held_q <= given_i;
    served_q <= senior_i && granted_i && |(asking & elder);
    data_o   <= data;
  end

  genvar q;
  generate
    for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
      sg_waiting_queue #(
        .OUTPUTS(OUTPUTS), .WIDTH(WIDTH), .DEPTH(DEPTH), .SPLIT(SPLIT), .ALONE(QUEUES == 1 ? 1 : 0)
      ) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i && target[q]),
        .in_ready_o  (ready[q]),
        .in_last_i   (in_last_i),
        .in_mask_i   (in_mask_i),
        .in_data_i   (in_data_i),
        .occupied_o  (occupied[q]),
        .filling_o   (filling[q]),
        .pending_o   (pending[q*OUTPUTS +: OUTPUTS]),
        .divisible_o (divisible[q]),
        .granted_i   (granted_i && asking[q]),
        .given_i     (given_i),
        .out_valid_o (valid[q]),
        .out_ready_i (move && active[q]),
        .out_last_o  (beats[q*(WIDTH+1) + WIDTH]),
        .out_data_o  (beats[q*(WIDTH+1) +: WIDTH])
      );
    end
  endgenerate

endmodule

`default_nettype wire
