// sg_sorting_switch: a switch without a scheduler.
//
// Papaphilippou, Meng and Luk, "High-performance FPGA network switch architecture", 2020.
// The beats of a cycle are sorted by destination. Beside the sorter, population counts and
// their prefix sums find where each output's beats will lie. A rotator for each output then
// turns them to its next free banks, so that its banks fill evenly and act as one queue.
//
// The paper drops what overflows, and knows only cells. Here space is counted before a beat
// enters, and a packet of several beats has its output to itself. Idle lanes sort last, so
// they need no count.
`default_nettype none

module sg_sorting_switch #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer DEPTH      = 16,  // beats in each bank, 2 or more
  parameter integer PACKETS    = 1,   // 0 if every beat is a packet
  parameter integer DROP       = 0,   // drop a packet that finds no room for MAX_PACKET beats
  parameter integer MAX_PACKET = 1,
  parameter integer SORTED     = 3,   // the sorter's stages
  parameter integer EVERY      = 1    // a register follows every stage whose number this divides; 0 for none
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
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o,
  output wire [INPUTS*OUTPUTS-1:0]    drop_o  // pulses once per dropped packet
);

  localparam LANE_W  = INPUTS > 1 ? $clog2(INPUTS) : 1;
  localparam BANKS   = 1 << LANE_W;
  localparam COUNT_W = $clog2(INPUTS + 1);
  localparam KEY_W   = 1 + DEST_W;
  localparam BEAT_W  = 1 + PAYLOAD_W;   // {last, payload}
  localparam WORD_W  = KEY_W + BEAT_W;  // {idle, destination, beat}

  // Stages before the rotators: counting, the prefix sums and the subtraction, or the sorter.
  localparam OFFSETS = $clog2(OUTPUTS) + 2;
  localparam FRONT   = SORTED > OFFSETS ? SORTED : OFFSETS;
  localparam PERIOD  = EVERY > 0 ? EVERY : FRONT + LANE_W + 1;

  wire [INPUTS*WORD_W-1:0]   admitted, sorted, aligned;
  wire [OUTPUTS*INPUTS-1:0]  wanted;
  wire [OUTPUTS-1:0]         room, fits;
  wire [OUTPUTS*COUNT_W-1:0] counts;
  wire [OUTPUTS*LANE_W-1:0]  turns;
  wire                       filled;

  sg_sorting_admission #(
    .INPUTS  (INPUTS),
    .OUTPUTS (OUTPUTS),
    .DEST_W  (DEST_W),
    .WIDTH   (PAYLOAD_W),
    .PACKETS (PACKETS),
    .DROP    (DROP)
  ) u_admission (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_data_i  (in_payload_i),
    .room_i     (room),
    .fits_i     (fits),
    .words_o    (admitted),
    .wanted_o   (wanted),
    .drop_o     (drop_o)
  );

  sg_sorter #(.KEY_W(KEY_W), .WIDTH(WORD_W)) u_sorter (.clk_i(clk_i), .words_i(admitted), .words_o(sorted));

  sg_delay #(.WIDTH(INPUTS*WORD_W), .CYCLES(FRONT/PERIOD - SORTED/PERIOD)) u_align (
    .clk_i  (clk_i),
    .data_i (sorted),
    .data_o (aligned)
  );

  sg_bank_offsets #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .STAGES(FRONT), .PERIOD(PERIOD)) u_offsets (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .wanted_i (wanted),
    .counts_o (counts),
    .turns_o  (turns)
  );

  sg_valid_delay #(.CYCLES((FRONT + LANE_W) / PERIOD)) u_filled (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i (1'b1),
    .valid_o (filled)
  );

  // An output's view of the sorted words: {it is mine, beat} in each bank's lane.
  function [BANKS*(1+BEAT_W)-1:0] filtered(input [INPUTS*WORD_W-1:0] words, input [KEY_W-1:0] key);
    integer n;
    begin
      filtered = 0;
      for (n = 0; n < INPUTS; n = n + 1)
        filtered[n*(1+BEAT_W) +: 1+BEAT_W] = {words[n*WORD_W + BEAT_W +: KEY_W] == key, words[n*WORD_W +: BEAT_W]};
    end
  endfunction

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      localparam [31:0] NUMBER = o;

      wire [BANKS*(1+BEAT_W)-1:0] turned;

      sg_rotator #(.TURN_W(LANE_W), .WIDTH(1 + BEAT_W), .BEFORE(FRONT), .PERIOD(PERIOD)) u_rotator (
        .clk_i   (clk_i),
        .lanes_i (filtered(aligned, NUMBER[KEY_W-1:0])),
        .turn_i  (turns[o*LANE_W +: LANE_W]),
        .lanes_o (turned)
      );

      sg_banked_queue #(
        .BANKS      (BANKS),
        .WRITERS    (INPUTS),
        .WIDTH      (BEAT_W),
        .DEPTH      (DEPTH),
        .MAX_PACKET (MAX_PACKET)
      ) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .admitted_i  (counts[o*COUNT_W +: COUNT_W]),
        .room_o      (room[o]),
        .fits_o      (fits[o]),
        .write_i     (filled),
        .lanes_i     (turned),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_data_o  ({out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]})
      );
    end
  endgenerate

endmodule

`default_nettype wire
