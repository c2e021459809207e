// sg_waiting_queue: holds one packet until it has been sent to all its outputs.
//
// A packet that is longer than the queue streams through it. One that is wholly
// inside with a word to spare is divisible: it can be sent to some of its outputs, and
// each beat then goes back to the tail of the FIFO for the next round.
`default_nettype none

module sg_waiting_queue #(
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer DEPTH   = 2,
  parameter integer SPLIT   = 0   // 0: never divisible
) (
  input  wire               clk_i,
  input  wire               rst_i,        // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [OUTPUTS-1:0] in_mask_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output reg                occupied_o,
  output wire               filling_o,    // the packet's last beat has yet to come
  output reg  [OUTPUTS-1:0] pending_o,    // the outputs that have not been granted
  output wire               divisible_o,  // valid between rounds
  input  wire               granted_i,    // a round begins
  input  wire [OUTPUTS-1:0] given_i,      // for these outputs
  output wire               out_valid_o,
  input  wire               out_ready_i,  // only during a round
  output wire               out_last_o,
  output wire [WIDTH-1:0]   out_data_o
);

  reg                        complete_q;
  wire                       not_full;
  wire [$clog2(DEPTH+1)-1:0] unused_level;

  wire push   = in_valid_i && in_ready_o;
  wire pop    = out_valid_o && out_ready_i;
  wire replay = SPLIT != 0 && complete_q && |pending_o;

  sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_fifo (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (replay ? pop : push),
    .in_ready_o  (not_full),
    .in_data_i   (replay ? {out_last_o, out_data_o} : {in_last_i, in_data_i}),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_data_o}),
    .level_o     (unused_level)
  );

  always @(posedge clk_i) begin
    if (rst_i || (pop && out_last_o && !replay)) begin
      occupied_o <= 1'b0;
      complete_q <= 1'b0;
    end else if (push) begin
      occupied_o <= 1'b1;
      complete_q <= in_last_i;
    end

    if (rst_i)                    pending_o <= {OUTPUTS{1'b0}};
    else if (push && !occupied_o) pending_o <= in_mask_i;
    else if (granted_i)           pending_o <= pending_o & ~given_i;
  end

  assign in_ready_o  = not_full && !complete_q;
  assign filling_o   = occupied_o && !complete_q;
  assign divisible_o = SPLIT != 0 && complete_q && not_full;

endmodule

`default_nettype wire
