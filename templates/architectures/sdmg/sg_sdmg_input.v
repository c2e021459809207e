// sg_sdmg_input: one input group of sg_sdmg: its queues, and a register on each link.
//
// Queue line*TARGETS + output group has that bit of each vector.
`default_nettype none

module sg_sdmg_input #(
  parameter integer LINES     = 2,  // GROUP or fewer
  parameter integer GROUP     = 2,
  parameter integer TARGETS   = 2,  // output groups
  parameter integer LINKS     = 4,
  parameter integer DEST_W    = 2,
  parameter integer LINE_W    = 1,
  parameter integer PAYLOAD_W = 8,
  parameter integer SLOTTED   = 0,  // a queue is not read in the cycle of its match
`ifndef WITHOUT_COMPOSITE
  parameter integer COMPOSITE = 4,
`endif
  parameter integer DEPTH     = 16
) (
  input  wire                                  clk_i,
  input  wire                                  rst_i,      // synchronous, active high
  input  wire [LINES-1:0]                      in_valid_i,
  output wire [LINES-1:0]                      in_ready_o,
  input  wire [LINES-1:0]                      in_last_i,
  input  wire [LINES*DEST_W-1:0]               in_dest_i,
  input  wire [LINES*PAYLOAD_W-1:0]            in_payload_i,
  output wire [GROUP*TARGETS-1:0]              waiting_o,  // the queue holds a beat
  output reg  [GROUP*TARGETS-1:0]              held_o,     // it has a link
`ifndef WITHOUT_COMPOSITE
  input  wire                                  tick_i,     // these three: see sg_composer
  input  wire [TARGETS-1:0]                    scarce_i,
  output wire [GROUP*TARGETS-1:0]              ripe_o,
`endif
  input  wire [GROUP*TARGETS-1:0]              match_i,
  input  wire [GROUP*TARGETS-1:0]              read_i,
  output wire [GROUP*TARGETS-1:0]              ending_o,   // the beat read is the last of its match
  output wire [$clog2(LINKS+1)-1:0]            free_o,
  output wire [LINKS*GROUP*TARGETS-1:0]        queues_o,   // the queue that each link had last cycle
  output reg  [LINKS*(LINE_W+1+PAYLOAD_W)-1:0] beats_o     // and the latest beat that it read
);

  localparam QUEUES = GROUP * TARGETS;
  localparam BEAT_W = LINE_W + 1 + PAYLOAD_W;
  localparam [31:0] SIZE = GROUP;

  wire [QUEUES*BEAT_W-1:0] heads;
  wire [LINKS*QUEUES-1:0]  owner;

  genvar i, t;
  generate
    for (i = 0; i < LINES; i = i + 1) begin : gen_line
      wire [DEST_W+LINE_W:0] dest   = {{LINE_W+1{1'b0}}, in_dest_i[i*DEST_W +: DEST_W]};
      wire [DEST_W+LINE_W:0] target = dest / SIZE[DEST_W+LINE_W:0];
      wire [DEST_W+LINE_W:0] line   = dest % SIZE[DEST_W+LINE_W:0];

      wire [TARGETS-1:0]          room, write, unused_drop;
      wire [LINE_W+PAYLOAD_W-1:0] data;
      wire                        last;

      sg_admission #(.OUTPUTS(TARGETS), .DEST_W(DEST_W), .WIDTH(LINE_W + PAYLOAD_W)) u_admission (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (target[DEST_W-1:0]),
        .in_prio_i  (1'b0),
        .in_data_i  ({line[LINE_W-1:0], in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]}),
        .room_i     (room),
        .fits_i     (room),
        .write_o    (write),
        .last_o     (last),
        .data_o     (data),
        .drop_o     (unused_drop)
      );

      for (t = 0; t < TARGETS; t = t + 1) begin : gen_queue
        localparam Q = i*TARGETS + t;

        wire [$clog2(DEPTH+1)-1:0] level;
        wire                       closes;

        sg_fifo #(.WIDTH(BEAT_W), .DEPTH(DEPTH)) u_queue (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (write[t]),
          .in_ready_o  (room[t]),
          .in_data_i   ({data[PAYLOAD_W +: LINE_W], last, data[PAYLOAD_W-1:0]}),
          .out_valid_o (waiting_o[Q]),
          .out_ready_i (read_i[Q]),
          .out_data_o  (heads[Q*BEAT_W +: BEAT_W]),
          .level_o     (level)
        );

`ifndef WITHOUT_COMPOSITE
        sg_composer #(.BEATS(COMPOSITE), .DEPTH(DEPTH)) u_composer (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .level_i  (level),
          .tick_i   (tick_i),
          .held_i   (held_o[Q]),
          .read_i   (read_i[Q]),
          .scarce_i (scarce_i[t]),
          .closes_o (closes),
          .ripe_o   (ripe_o[Q])
        );
`else
        wire unused_level = ^level;

        assign closes = 1'b1;
`endif
        assign ending_o[Q] = read_i[Q] && heads[Q*BEAT_W + PAYLOAD_W] && closes;
      end

      wire unused = &{1'b0, target, line};
    end

    for (i = LINES*TARGETS; i < QUEUES; i = i + 1) begin : gen_absent
      assign {waiting_o[i], ending_o[i]} = 2'b00;
      assign heads[i*BEAT_W +: BEAT_W]   = 0;
`ifndef WITHOUT_COMPOSITE
      assign ripe_o[i]                   = 1'b0;
`endif
    end

    for (i = 0; i < LINKS; i = i + 1) begin : gen_link
      wire [BEAT_W-1:0] beat;
      wire [QUEUES-1:0] queue = owner[i*QUEUES +: QUEUES];

      sg_onehot_mux #(.N(QUEUES), .WIDTH(BEAT_W)) u_port (
        .data_i   (heads),
        .select_i (queue),
        .data_o   (beat)
      );

      always @(posedge clk_i) if (|(queue & read_i)) beats_o[i*BEAT_W +: BEAT_W] <= beat;
    end
  endgenerate

  sg_link_pool #(.N(QUEUES), .LINKS(LINKS), .SLOTTED(SLOTTED)) u_links (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .usable_i ({LINKS{1'b1}}),
    .free_o   (free_o),
    .match_i  (match_i),
    .ending_i (ending_o),
    .owner_o  (owner),
    .before_o (queues_o)
  );

  always @(posedge clk_i) held_o <= rst_i ? 0 : (held_o | match_i) & ~ending_o;

endmodule

`default_nettype wire
