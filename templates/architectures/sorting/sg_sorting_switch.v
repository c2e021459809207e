// sg_sorting_switch: a switch without a scheduler.
//
// Papaphilippou, Meng and Luk, "High-performance FPGA network switch architecture", 2020.
// The beats of a cycle are sorted by destination. Beside the sorter, population counts and
// their prefix sums find where each output's beats will lie. A rotator for each output then
// turns them to its next free banks, so that its banks fill evenly and act as one queue.
//
// The paper drops what overflows, and knows only cells. Here space is counted before a beat
// enters. The beats of packets mingle in the banks like cells, each with its input's number,
// and sg_reassembly parts them again. Idle lanes sort last, so they need no count.
`default_nettype none

module sg_sorting_switch #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer DEPTH      = 16,  // beats in each bank, 2 or more
  parameter integer PACKETS    = 1,   // 0 if every beat is a packet
  parameter integer REASSEMBLY = 32,  // with PACKETS: beats for each input behind an output's banks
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
  localparam FROM_W  = PACKETS != 0 ? LANE_W : 0;
  localparam BEAT_W  = 1 + FROM_W + PAYLOAD_W;  // {last, input, payload}
  localparam WORD_W  = KEY_W + BEAT_W;          // {idle, destination, beat}
  localparam DATA_W  = BEAT_W - 1;

  // Stages before the rotators: counting, the prefix sums and the subtraction, or the sorter.
  localparam OFFSETS = $clog2(OUTPUTS) + 2;
  localparam FRONT   = SORTED > OFFSETS ? SORTED : OFFSETS;
  localparam PERIOD  = EVERY > 0 ? EVERY : FRONT + LANE_W + 1;

  wire [INPUTS*WORD_W-1:0]   admitted, sorted, aligned;
  wire [INPUTS*DATA_W-1:0]   data;
  wire [OUTPUTS*INPUTS-1:0]  wanted, credits;
  wire [OUTPUTS-1:0]         room;
  wire [OUTPUTS*COUNT_W-1:0] counts;
  wire [OUTPUTS*LANE_W-1:0]  turns;
  wire                       filled;

  sg_sorting_admission #(
    .INPUTS     (INPUTS),
    .OUTPUTS    (OUTPUTS),
    .DEST_W     (DEST_W),
    .WIDTH      (DATA_W),
    .PACKETS    (PACKETS),
    .CREDITS    (REASSEMBLY),
    .DROP       (DROP),
    .MAX_PACKET (MAX_PACKET)
  ) u_admission (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_data_i  (data),
    .room_i     (room),
    .credit_i   (credits),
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

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      localparam [31:0] NUMBER = i;

      wire [LANE_W+PAYLOAD_W-1:0] numbered = {NUMBER[LANE_W-1:0], in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]};
      wire                        unused   = ^numbered[PAYLOAD_W +: LANE_W];

      assign data[i*DATA_W +: DATA_W] = numbered[DATA_W-1:0];
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      localparam [31:0] NUMBER = o;

      reg  [BANKS*(1+BEAT_W)-1:0] lanes;  // the sorted words: {it is this output's, beat}
      wire [BANKS*(1+BEAT_W)-1:0] turned;
      wire [BEAT_W-1:0]           beat;
      wire                        valid;

      integer n;
      always @* begin
        lanes = 0;
        for (n = 0; n < INPUTS; n = n + 1)
          lanes[n*(1+BEAT_W) +: 1+BEAT_W] =
              {aligned[n*WORD_W + BEAT_W +: KEY_W] == NUMBER[KEY_W-1:0], aligned[n*WORD_W +: BEAT_W]};
      end

      sg_rotator #(.TURN_W(LANE_W), .WIDTH(1 + BEAT_W), .BEFORE(FRONT), .PERIOD(PERIOD)) u_rotator (
        .clk_i   (clk_i),
        .lanes_i (lanes),
        .turn_i  (turns[o*LANE_W +: LANE_W]),
        .lanes_o (turned)
      );

      sg_banked_queue #(.BANKS(BANKS), .WRITERS(INPUTS), .WIDTH(BEAT_W), .DEPTH(DEPTH), .DRAINS(PACKETS)) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .admitted_i  (counts[o*COUNT_W +: COUNT_W]),
        .room_o      (room[o]),
        .write_i     (filled),
        .lanes_i     (turned),
        .out_valid_o (valid),
        .out_ready_i (PACKETS != 0 || out_ready_i[o]),
        .out_data_o  (beat)
      );

      if (PACKETS == 0) begin : gen_cells
        assign {out_valid_o[o], out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]} = {valid, beat};
        assign credits[o*INPUTS +: INPUTS] = {INPUTS{1'b0}};
      end else begin : gen_packets
        sg_reassembly #(.INPUTS(INPUTS), .WIDTH(PAYLOAD_W), .DEPTH(REASSEMBLY)) u_reassembly (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .valid_i     (valid),
          .source_i    (beat[PAYLOAD_W +: LANE_W]),
          .last_i      (beat[DATA_W]),
          .data_i      (beat[PAYLOAD_W-1:0]),
          .credit_o    (credits[o*INPUTS +: INPUTS]),
          .out_valid_o (out_valid_o[o]),
          .out_ready_i (out_ready_i[o]),
          .out_last_o  (out_last_o[o]),
          .out_data_o  (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
        );
      end
    end
  endgenerate

endmodule

`default_nettype wire
