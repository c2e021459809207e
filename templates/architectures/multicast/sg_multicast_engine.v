// sg_multicast_engine: a multicast crossbar with one central arbiter.
//
// From Wang and Hu, "Research and Design of a Deadlock-Free Large-Port Multicast
// Acceleration Engine", 2016. A packet never holds an output while it waits for
// another: it gets all of them at once or, with SPLIT, sends a whole copy to those that
// are free and then asks for the rest. So the graph of waiting has no cycle. The
// outputs of one grant take each beat together.
//
// A beat takes two cycles in the switch, and one in the waiting queue, after the input FIFO.
// A packet's first beat leaves in the cycle of its grant, so no output idles between packets.
`default_nettype none

module sg_multicast_engine #(
  parameter integer INPUTS      = 4,
  parameter integer OUTPUTS     = 4,
  parameter integer PAYLOAD_W   = 8,
  parameter integer DEST_W      = 4,
  parameter integer MULTICAST   = 1,   // a destination is 1: a mask, 0: a number
  parameter integer DEPTH       = 16,  // beats in each input's FIFO
  parameter integer QUEUES      = 1,   // waiting queues of each input
  parameter integer QUEUE_DEPTH = 2,   // beats in each; a packet can be split if it leaves one free
  parameter integer SPLIT       = 0,
  parameter integer GRANTS      = 0    // per cycle; 0 for all
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  wire [INPUTS-1:0]           claim, req, divisible, senior, fits, granted;
  wire [INPUTS*OUTPUTS-1:0]   wanted, given, moves, ends;
  wire [OUTPUTS*INPUTS-1:0]   moves_by_output;
  wire [INPUTS*PAYLOAD_W-1:0] crossing;
  wire [OUTPUTS-1:0]          room, done_d;
  reg  [OUTPUTS-1:0]          done_q;  // a packet's last beat crosses to this output

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire                       valid, ready, last, ending;
      wire [DEST_W-1:0]          dest;
      wire [OUTPUTS-1:0]         mask, moving;
      wire [PAYLOAD_W-1:0]       payload;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(DEST_W + 1 + PAYLOAD_W), .DEPTH(DEPTH)) u_fifo (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[i]),
        .in_ready_o  (in_ready_o[i]),
        .in_data_i   ({in_dest_i[i*DEST_W +: DEST_W], in_last_i[i],
                       in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]}),
        .out_valid_o (valid),
        .out_ready_i (ready),
        .out_data_o  ({dest, last, payload}),
        .level_o     (unused_level)
      );

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W), .MASK(MULTICAST)) u_decoder (
        .valid_i  (1'b1),
        .index_i  (dest),
        .onehot_o (mask)
      );

      sg_packet_scheduler #(
        .OUTPUTS (OUTPUTS),
        .WIDTH   (PAYLOAD_W),
        .QUEUES  (QUEUES),
        .DEPTH   (QUEUE_DEPTH),
        .SPLIT   (SPLIT)
      ) u_scheduler (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (valid),
        .in_ready_o  (ready),
        .in_last_i   (last),
        .in_mask_i   (mask),
        .in_data_i   (payload),
        .claim_o     (claim[i]),
        .req_o       (req[i]),
        .wanted_o    (wanted[i*OUTPUTS +: OUTPUTS]),
        .divisible_o (divisible[i]),
        .senior_i    (senior[i]),
        .fits_i      (fits[i]),
        .granted_i   (granted[i]),
        .given_i     (given[i*OUTPUTS +: OUTPUTS]),
        .room_i      (room),
        .moves_o     (moving),
        .last_o      (ending),
        .data_o      (crossing[i*PAYLOAD_W +: PAYLOAD_W])
      );

      assign moves[i*OUTPUTS +: OUTPUTS] = moving;
      assign ends[i*OUTPUTS +: OUTPUTS]  = moving & {OUTPUTS{ending}};
    end
  endgenerate

  sg_central_arbiter #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .MULTICAST(MULTICAST), .GRANTS(GRANTS)) u_arbiter (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .claim_i     (claim),
    .req_i       (req),
    .wanted_i    (wanted),
    .divisible_i (divisible),
    .senior_o    (senior),
    .fits_o      (fits),
    .granted_o   (granted),
    .given_o     (given),
    .room_i      (room),
    .done_i      (done_d)
  );

  sg_merge #(.N(INPUTS), .WIDTH(OUTPUTS)) u_done (.data_i(ends), .data_o(done_d));

  always @(posedge clk_i) done_q <= rst_i ? {OUTPUTS{1'b0}} : done_d;

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_moves (
    .rows_i    (moves),
    .columns_o (moves_by_output)
  );

  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(PAYLOAD_W)) u_switch (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room),
    .gnt_i       (moves_by_output),
    .data_i      (crossing),
    .last_i      (done_q),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
