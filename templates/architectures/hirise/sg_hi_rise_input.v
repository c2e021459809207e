// sg_hi_rise_input: an input with virtual channels, as Hi-Rise's authors simulate it.
//
// Between packets it requests for one channel at a time, and tries the next in the cycle after a
// refusal. Such a request could miss every cycle in which its output is free. So once the guard
// insists, the input keeps asking for one senior channel, and the switch's LRG order then serves it.
// Towards the switch it is a sg_request_stage, with one more cycle of latency.
`default_nettype none

module sg_hi_rise_input #(
  parameter integer OUTPUTS  = 4,
  parameter integer DEST_W   = 2,
  parameter integer WIDTH    = 8,
  parameter integer VCS      = 4,
  parameter integer DEPTH    = 4,  // beats in each channel
  parameter integer ORDERED  = 1,  // a packet's channel is its output modulo VCS, and not any empty one
  parameter integer PATIENCE = 1024
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [DEST_W-1:0]  in_dest_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire [OUTPUTS-1:0] req_o,    // one-hot or zero
  output wire               last_o,
  input  wire               taken_i,
  output reg  [WIDTH-1:0]   data_o    // one cycle after taken_i
);

  localparam BEAT_W = DEST_W + 1 + WIDTH;
  localparam [VCS-1:0] NONE = {VCS{1'b0}}, FIRST = 1;

  reg  [VCS-1:0]        sending_q;  // the channel that is in mid-packet, if any
  wire [VCS-1:0]        room, write, waiting, turn, senior, unused_kept;
  wire [VCS*BEAT_W-1:0] heads;
  wire [BEAT_W-1:0]     arriving;
  wire [DEST_W-1:0]     dest;
  wire [WIDTH-1:0]      data;
  wire                  arrives, insist;

  sg_register_slice #(.WIDTH(BEAT_W)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({in_dest_i, in_last_i, in_data_i}),
    .out_valid_o (arrives),
    .out_ready_i (|write),
    .out_data_o  (arriving)
  );

  wire [31:0]    number = {{32-DEST_W{1'b0}}, arriving[WIDTH+1 +: DEST_W]};
  wire [VCS-1:0] home   = ORDERED != 0 ? FIRST << number % VCS : &waiting ? ~NONE : ~waiting;

  sg_channel_choice #(.VCS(VCS), .ORDERED(ORDERED)) u_choice (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .home_i  (arrives ? home : NONE),
    .last_i  (arriving[WIDTH]),
    .room_i  (room),
    .write_o (write)
  );

  wire [VCS-1:0] asking = |sending_q ? sending_q & waiting : turn;
  wire [VCS-1:0] read   = taken_i ? asking : NONE;

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(BEAT_W), .DEPTH(DEPTH)) u_fifo (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write[v]),
        .in_ready_o  (room[v]),
        .in_data_i   (arriving),
        .out_valid_o (waiting[v]),
        .out_ready_i (read[v]),
        .out_data_o  (heads[v*BEAT_W +: BEAT_W]),
        .level_o     (unused_level)
      );
    end
  endgenerate

  sg_starvation_guard #(.INPUTS(1), .OUTPUTS(VCS), .PATIENCE(PATIENCE)) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting),
    .served_i  (read),
    .open_i    (~NONE),
    .senior_o  (senior),
    .kept_o    (unused_kept),
    .insist_o  (insist)
  );

  sg_round_robin_arbiter #(.N(VCS)) u_turn (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (insist ? waiting & senior : waiting),
    .accept_i (~|sending_q && (taken_i || !insist)),
    .gnt_o    (turn)
  );

  sg_onehot_mux #(.N(VCS), .WIDTH(BEAT_W)) u_head (
    .data_i   (heads),
    .select_i (asking),
    .data_o   ({dest, last_o, data})
  );

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_request (
    .valid_i  (|asking),
    .index_i  (dest),
    .onehot_o (req_o)
  );

  always @(posedge clk_i) begin
    if (rst_i)        sending_q <= NONE;
    else if (taken_i) sending_q <= last_o ? NONE : asking;
    data_o <= data;
  end

endmodule

`default_nettype wire
