// sg_shared_memory: all packets in one pool of cells, with a queue for each output and class.
//
// The memory is the pipelined one of Katevenis, Vatsolaki and Efthymiou, "Pipelined Memory Shared Buffer
// for VLSI Switches", 1995. A cell is one word in each of BANKS banks. Its write or read starts at bank 0
// and moves on by a bank in each cycle, so a new write and a new read can start in every cycle. Each port
// has its turn once in BANKS cycles, and nothing is matched.
//
// A packet is a linked list of cells, and a queue is a FIFO of packets' first cells. A multicast packet
// is stored once, and stands in several queues.
`default_nettype none

module sg_shared_memory #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer PRIO_W     = 1,
  parameter integer CLASSES    = 1,
  parameter integer MULTICAST  = 0,
  parameter integer HEAD_W     = 0,    // the top bits of the payload that are the same over a packet
  parameter integer BANKS      = 4,    // 4 or more, and no fewer than the inputs or the outputs
  parameter integer CELLS      = 256,
  parameter integer PACKETS    = 128,  // in each queue; more than 2*INPUTS + 4
  parameter integer HELD       = 32,   // these three: see sg_cell_budget
  parameter integer RESERVE    = 2,
  parameter integer SHIFT      = 0,
  parameter integer DROP       = 0,    // 1: packets are stored whole, or dropped
  parameter integer MAX_PACKET = 1     // beats, with DROP
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
`ifndef WITHOUT_in_bad_i
  input  wire [INPUTS-1:0]            in_bad_i,  // on a last beat, with DROP: drop the packet
`endif
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [INPUTS*OUTPUTS-1:0]    drop_o,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam WIDTH    = PAYLOAD_W - HEAD_W;
  localparam TOP_W    = HEAD_W > 0 ? HEAD_W : 1;
  localparam CELL_W   = $clog2(CELLS);
  localparam LANE_W   = $clog2(BANKS);
  localparam FREE_W   = $clog2(CELLS + 1);
  localparam COPIES_W = $clog2(OUTPUTS + 1);
  localparam SOURCE_W = INPUTS > 1 ? $clog2(INPUTS) : 1;
  localparam ORDER_W  = 3 + LANE_W + PRIO_W + OUTPUTS + TOP_W + SOURCE_W + 2*CELL_W;

`ifndef WITHOUT_in_bad_i
  wire [INPUTS-1:0] marked = in_bad_i;
`else
  wire [INPUTS-1:0] marked = {INPUTS{1'b0}};
`endif
  wire [BANKS-1:0]                  phase;
  wire [INPUTS-1:0]                 writes;
  wire [INPUTS*ORDER_W-1:0]         orders;
  wire [INPUTS*CELL_W-1:0]          frontiers;
  wire [INPUTS*BANKS*WIDTH-1:0]     staged;
  wire [BANKS*WIDTH-1:0]            words;
  wire [OUTPUTS-1:0]                reads, urgent;
  wire [OUTPUTS*SOURCE_W-1:0]       served;
  wire [OUTPUTS*(COPIES_W+CELL_W)-1:0] wishes;
  wire [OUTPUTS*CLASSES-1:0]        room;
  wire [CELL_W-1:0]                 spare;
  wire [FREE_W-1:0]                 free, threshold;
  wire                              stocked, scarce;

  sg_phase #(.N(BANKS)) u_phase (.clk_i(clk_i), .rst_i(rst_i), .phase_o(phase));

  // The write that starts in this cycle, and the read.
  wire [ORDER_W-1:0]         order;
  wire [COPIES_W+CELL_W-1:0] wish;
  reg                        writing_q, reading_q;
  reg                        queues_q, bad_q, last_q;
  reg  [LANE_W-1:0]          top_lane_q;
  reg  [PRIO_W-1:0]          class_q;
  reg  [OUTPUTS-1:0]         outputs_q;
  reg  [TOP_W-1:0]           head_q;
  reg  [SOURCE_W-1:0]        source_q;
  reg  [CELL_W-1:0]          origin_q, written_q, link_q, read_q;
  reg  [COPIES_W-1:0]        readers_q;
  wire [COPIES_W-1:0]        copies;
  wire [CELL_W+LANE_W:0]     link;

  sg_onehot_mux #(.N(INPUTS), .WIDTH(ORDER_W)) u_order (.data_i(orders), .select_i(phase[INPUTS-1:0]), .data_o(order));
  sg_onehot_mux #(.N(OUTPUTS), .WIDTH(COPIES_W + CELL_W)) u_wish (.data_i(wishes), .select_i(reads), .data_o(wish));
  sg_population #(.N(OUTPUTS)) u_copies (.bits_i(outputs_q), .count_o(copies));

  always @(posedge clk_i) begin
    {writing_q, reading_q} <= rst_i ? 2'b00 : {|writes, |reads};
    {queues_q, bad_q, last_q, top_lane_q, class_q, outputs_q, head_q, source_q, origin_q, written_q} <= order;
    {readers_q, read_q, link_q} <= {wish, spare};
  end

  sg_cell_pool #(.CELLS(CELLS), .TAKEN(INPUTS), .COPIES_W(COPIES_W), .MULTICAST(MULTICAST)) u_pool (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .take_i    (|writes),
    .cell_o    (spare),
    .stocked_o (stocked),
    .read_i    (reading_q),
    .cell_i    (read_q),
    .copies_i  (readers_q),
    .free_o    (free)
  );

  sg_cell_budget #(.FREE_W(FREE_W), .HELD(HELD), .RESERVED(OUTPUTS*CLASSES*RESERVE), .SHIFT(SHIFT)) u_budget (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .free_i      (free),
    .threshold_o (threshold),
    .scarce_o    (scarce)
  );

  sg_ram #(.WIDTH(CELL_W + LANE_W + 1), .DEPTH(CELLS)) u_links (
    .clk_i        (clk_i),
    .write_i      (writing_q),
    .write_addr_i (written_q),
    .write_data_i ({last_q, top_lane_q, link_q}),
    .read_i       (1'b1),
    .read_addr_i  (read_q),
    .read_data_o  (link)
  );

  sg_cell_banks #(.INPUTS(INPUTS), .BANKS(BANKS), .WIDTH(WIDTH), .CELLS(CELLS)) u_banks (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .phase_i      (phase),
    .staged_i     (staged),
    .write_i      (writing_q),
    .write_cell_i (written_q),
    .read_cell_i  (read_q),
    .words_o      (words)
  );

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      localparam [SOURCE_W-1:0] NUMBER = i;
      wire [PAYLOAD_W-1:0] payload = in_payload_i[i*PAYLOAD_W +: PAYLOAD_W];
      wire [OUTPUTS-1:0]   wanted, awaited, outputs;
      wire [LANE_W-1:0]    top_lane;
      wire [PRIO_W-1:0]    its_class;
      wire [TOP_W-1:0]     head;
      wire                 first, last, bad;
      reg  [CELL_W-1:0]    cell_q, first_cell_q;  // the one that it writes next; the first of its packet

      for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_awaited
        assign awaited[o] = urgent[o] && served[o*SOURCE_W +: SOURCE_W] == NUMBER;
      end

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W), .MASK(MULTICAST)) u_wanted (
        .valid_i  (1'b1),
        .index_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .onehot_o (wanted)
      );

      sg_cell_writer #(
        .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .PRIO_W(PRIO_W), .WIDTH(WIDTH), .HEAD_W(TOP_W), .BANKS(BANKS),
        .DROP(DROP), .MAX_PACKET(MAX_PACKET)
      ) u_writer (
        .clk_i        (clk_i),
        .rst_i        (rst_i),
        .in_valid_i   (in_valid_i[i]),
        .in_ready_o   (in_ready_o[i]),
        .in_last_i    (in_last_i[i]),
        .in_bad_i     (marked[i]),
        .in_outputs_i (wanted),
        .in_class_i   (in_prio_i[i*PRIO_W +: PRIO_W]),
        .in_head_i    (payload[PAYLOAD_W-1 -: TOP_W]),
        .in_data_i    (payload[WIDTH-1:0]),
        .turn_i       (phase[(i + BANKS - 1) % BANKS] && stocked),
        .room_i       (room),
        .awaited_i    (awaited),
        .scarce_i     (scarce),
        .write_o      (writes[i]),
        .first_o      (first),
        .last_o       (last),
        .bad_o        (bad),
        .top_lane_o   (top_lane),
        .class_o      (its_class),
        .outputs_o    (outputs),
        .head_o       (head),
        .words_o      (staged[i*BANKS*WIDTH +: BANKS*WIDTH]),
        .drop_o       (drop_o[i*OUTPUTS +: OUTPUTS])
      );

      // A cell is written with the number of the next, so that no link is ever changed.
      always @(posedge clk_i) begin
        if (rst_i || writes[i])         cell_q       <= rst_i ? i[CELL_W-1:0] : spare;
        if (rst_i || writes[i] && last) first_cell_q <= rst_i ? i[CELL_W-1:0] : spare;
      end

      assign frontiers[i*CELL_W +: CELL_W] = cell_q;
      assign orders[i*ORDER_W +: ORDER_W]  = {DROP != 0 ? last : first, bad, last, top_lane, its_class, outputs, head,
                                              NUMBER, DROP != 0 ? first_cell_q : cell_q, cell_q};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      localparam PACKET_W = 1 + TOP_W + SOURCE_W + COPIES_W + CELL_W;
      wire [CLASSES-1:0]     waits, starts, leaves, generous;
      wire [CLASSES*PACKET_W-1:0] packets;
      wire [CLASSES-1:0]     serving;
      wire [TOP_W+WIDTH-1:0] beat;
      wire                   hungry;
      wire                   unused_head = beat[WIDTH];
      genvar c;

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        localparam [PRIO_W-1:0] CLASS = c;
        wire arrives = writing_q && outputs_q[o] && (CLASSES == 1 || class_q == CLASS);

        sg_cell_queue #(
          .WIDTH(PACKET_W), .PACKETS(PACKETS), .SPARE(2*INPUTS + 4), .FREE_W(FREE_W), .RESERVE(RESERVE)
        ) u_queue (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .cell_i      (arrives),
          .packet_i    (arrives && queues_q),
          .data_i      ({bad_q, head_q, source_q, copies, origin_q}),
          .valid_o     (waits[c]),
          .start_i     (starts[c]),
          .data_o      (packets[c*PACKET_W +: PACKET_W]),
          .read_i      (leaves[c]),
          .threshold_i (threshold),
          .scarce_i    (scarce),
          .room_o      (room[c*OUTPUTS + o]),
          .generous_o  (generous[c])
        );
      end

      sg_cell_reader #(
        .INPUTS(INPUTS), .CLASSES(CLASSES), .WIDTH(WIDTH), .HEAD_W(TOP_W), .BANKS(BANKS), .CELL_W(CELL_W),
        .COPIES_W(COPIES_W), .WHOLE(DROP)
      ) u_reader (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .turn_i      (phase[o]),
        .waits_i     (waits),
        .start_o     (starts),
        .packets_i   (packets),
        .frontiers_i (frontiers),
        .read_o      (reads[o]),
        .wish_o      (wishes[o*(COPIES_W+CELL_W) +: COPIES_W+CELL_W]),
        .left_o      (leaves),
        .serving_o   (serving),
        .source_o    (served[o*SOURCE_W +: SOURCE_W]),
        .hungry_o    (hungry),
        .link_i      (link),
        .words_i     (words),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (beat)
      );

      assign urgent[o]                               = hungry || |(serving & generous);
      assign out_payload_o[o*PAYLOAD_W +: PAYLOAD_W] = beat[PAYLOAD_W-1:0];
    end
  endgenerate

endmodule

`default_nettype wire
