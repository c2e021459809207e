// sg_waiting_queue: holds one packet until it has been sent to all its outputs.
//
// A packet that is longer than the queue streams through it. One that is wholly
// inside with a word to spare is divisible: it can be sent to some of its outputs, and
// each beat then goes back to the tail of the FIFO for the next round.
//
// An input's only queue, if it never splits, has no packet to pass and none to replay. It keeps
// the mask beside each beat, and lets the next packet follow at once.
`default_nettype none

module sg_waiting_queue #(
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer DEPTH   = 2,
  parameter integer SPLIT   = 0,  // 0: never divisible
  parameter integer ALONE   = 0
) (
  input  wire               clk_i,
  input  wire               rst_i,        // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [OUTPUTS-1:0] in_mask_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire               occupied_o,
  output wire               filling_o,    // the next beat to arrive belongs here
  output wire [OUTPUTS-1:0] pending_o,    // the outputs that have not been granted
  output wire               divisible_o,  // valid between rounds
  input  wire               granted_i,    // a round begins
  input  wire [OUTPUTS-1:0] given_i,      // for these outputs
  output wire               out_valid_o,
  input  wire               out_ready_i,  // only during a round, its first cycle included
  output wire               out_last_o,
  output wire [WIDTH-1:0]   out_data_o
);

  wire [$clog2(DEPTH+1)-1:0] unused_level;

  wire pop = out_valid_o && out_ready_i;

  generate
    if (ALONE != 0 && SPLIT == 0) begin : gen_passing
      reg                sending_q;
      wire [OUTPUTS-1:0] mask;
      wire               unused_given = ^given_i;

      sg_fifo #(.WIDTH(OUTPUTS + 1 + WIDTH), .DEPTH(DEPTH)) u_fifo (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i),
        .in_ready_o  (in_ready_o),
        .in_data_i   ({in_mask_i, in_last_i, in_data_i}),
        .out_valid_o (out_valid_o),
        .out_ready_i (out_ready_i),
        .out_data_o  ({mask, out_last_o, out_data_o}),
        .level_o     (unused_level)
      );

      always @(posedge clk_i) sending_q <= !rst_i && (sending_q || granted_i) && !(pop && out_last_o);

      assign occupied_o  = out_valid_o;
      assign filling_o   = 1'b1;
      assign pending_o   = out_valid_o && !sending_q ? mask : {OUTPUTS{1'b0}};
      assign divisible_o = 1'b0;
    end else begin : gen_holding
      reg               occupied_q, complete_q;
      reg [OUTPUTS-1:0] pending_q;
      wire              not_full;

      wire [OUTPUTS-1:0] left   = granted_i ? pending_q & ~given_i : pending_q;
      wire               push   = in_valid_i && in_ready_o;
      wire               stored = SPLIT != 0 && complete_q;
      wire               replay = stored && |left;

      sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_fifo (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (replay ? pop : push),
        .in_ready_o  (not_full),
        .in_data_i   (stored ? {out_last_o, out_data_o} : {in_last_i, in_data_i}),
        .out_valid_o (out_valid_o),
        .out_ready_i (out_ready_i),
        .out_data_o  ({out_last_o, out_data_o}),
        .level_o     (unused_level)
      );

      always @(posedge clk_i) begin
        if (rst_i || (pop && out_last_o && !replay)) begin
          occupied_q <= 1'b0;
          complete_q <= 1'b0;
        end else if (push) begin
          occupied_q <= 1'b1;
          complete_q <= in_last_i;
        end
        pending_q <= rst_i ? {OUTPUTS{1'b0}} : push && !occupied_q ? in_mask_i : left;
      end

      assign in_ready_o  = not_full && !complete_q;
      assign occupied_o  = occupied_q;
      assign filling_o   = occupied_q && !complete_q;
      assign pending_o   = pending_q;
      assign divisible_o = stored && not_full;
    end
  endgenerate

endmodule

`default_nettype wire
