// sg_cell_reader: one output of a shared memory. It follows a packet's links, a cell in each turn.
//
// Between packets it takes the highest class. A packet may still be arriving: its next cell is there unless
// it is the one that its input writes next. A bad packet is read like any other, which frees its cells,
// and is not sent.
//
// The banks cannot stall, so a read needs a buffer of one cell. Two keep up the rate. With WHOLE there are
// three, and a cell holds the output for three cycles at least. The buffer that was freed before it is then
// filled in time for the next packet's second cell, so a packet has no gap even after its sink has stalled.
`default_nettype none

module sg_cell_reader #(
  parameter integer INPUTS   = 4,
  parameter integer CLASSES  = 1,
  parameter integer WIDTH    = 8,
  parameter integer HEAD_W   = 1,
  parameter integer BANKS    = 4,
  parameter integer CELL_W   = 8,
  parameter integer COPIES_W = 3,
  parameter integer WHOLE    = 0,  // 1: a packet is queued only when it has ended
  parameter integer LANE_W   = $clog2(BANKS),  // derived, as are the next two
  parameter integer SOURCE_W = INPUTS > 1 ? $clog2(INPUTS) : 1,
  parameter integer PACKET_W = 1 + HEAD_W + SOURCE_W + COPIES_W + CELL_W
) (
  input  wire                        clk_i,
  input  wire                        rst_i,        // synchronous, active high
  input  wire                        turn_i,
  input  wire [CLASSES-1:0]          waits_i,
  output wire [CLASSES-1:0]          start_o,
  input  wire [CLASSES*PACKET_W-1:0] packets_i,    // {bad, head, source, copies, first cell}
  input  wire [INPUTS*CELL_W-1:0]    frontiers_i,  // the cell that each input writes next
  output reg                         read_o,       // in the cycle after turn_i
  output wire [COPIES_W+CELL_W-1:0]  wish_o,
  output wire [CLASSES-1:0]          left_o,       // a cell has left that queue
  output wire [CLASSES-1:0]          serving_o,    // it is inside a packet of that queue
  output reg  [SOURCE_W-1:0]         source_o,
  output reg                         hungry_o,     // and has read all that there is of it
  input  wire [LANE_W+CELL_W:0]      link_i,       // {last, top lane, next cell}, two cycles after read_o
  input  wire [BANKS*WIDTH-1:0]      words_i,      // word k follows k cycles later
  output wire                        out_valid_o,
  input  wire                        out_ready_i,
  output wire                        out_last_o,
  output wire [HEAD_W+WIDTH-1:0]     out_data_o
);

  localparam BUFFERS = WHOLE != 0 ? 3 : 2;
  localparam NOTE_W  = 1 + LANE_W + HEAD_W;
  localparam [BUFFERS-1:0] FIRST = 1;

  reg  [CELL_W-1:0]   cell_q, frontier_q;
  reg  [COPIES_W-1:0] copies_q;
  reg  [HEAD_W-1:0]   head_q;
  reg  [CLASSES-1:0]  class_q;
  reg                 bad_q, inside_q, vacant_q;
  reg  [1:0]          linked_q, resting_q;
  reg  [BUFFERS-1:0]  next_q, shown_q, booked_q, filled_q;
  reg  [LANE_W-1:0]   lane_q;
  wire [CLASSES-1:0]  outranked;
  wire [PACKET_W-1:0] packet;
  wire [CELL_W-1:0]   frontier;

  wire [CLASSES-1:0] chosen  = CLASSES > 1 ? waits_i & ~outranked : {CLASSES{1'b1}};
  wire               missing = WHOLE == 0 && cell_q == frontier_q;
  wire               may     = turn_i && vacant_q;

  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(waits_i), .above_o(outranked));
  sg_onehot_mux #(.N(CLASSES), .WIDTH(PACKET_W)) u_packet (.data_i(packets_i), .select_i(chosen), .data_o(packet));
  sg_mux #(.N(INPUTS), .WIDTH(CELL_W)) u_frontier (.data_i(frontiers_i), .index_i(source_o), .data_o(frontier));

  assign start_o   = chosen & {CLASSES{may && !inside_q}};
  assign wish_o    = {copies_q, cell_q};
  assign left_o    = class_q & {CLASSES{read_o}};
  assign serving_o = class_q & {CLASSES{inside_q}};

  always @(posedge clk_i) begin
    read_o     <= !rst_i && may && (inside_q ? !missing : |waits_i);
    linked_q   <= rst_i ? 2'b00 : {linked_q[0], read_o};
    hungry_o   <= !rst_i && inside_q && missing;
    frontier_q <= frontier;
    if (rst_i || linked_q[1]) inside_q <= !rst_i && !link_i[LANE_W+CELL_W];
    if (turn_i && !inside_q) {class_q, bad_q, head_q, source_o, copies_q, cell_q} <= {chosen, packet};
    else if (linked_q[1])    cell_q <= link_i[CELL_W-1:0];
  end

  // For each cycle from the one after read_o: the buffer that this read fills.
  reg  [(BANKS+1)*BUFFERS-1:0] wave_q;
  wire [BUFFERS*NOTE_W-1:0]    notes;
  wire [BUFFERS*WIDTH-1:0]     words;
  wire [LANE_W-1:0]            top_lane;
  wire                         last;

  wire [BUFFERS-1:0] books   = next_q & {BUFFERS{read_o && !bad_q}};
  wire               emptied = out_valid_o && out_ready_i && lane_q == top_lane;
  wire [BUFFERS-1:0] freed   = shown_q & {BUFFERS{emptied}};

  genvar b;
  generate
    for (b = 0; b < BUFFERS; b = b + 1) begin : gen_buffer
      reg [NOTE_W-1:0]      note_q;
      reg [BANKS*WIDTH-1:0] words_q;
      integer               k;

      always @(posedge clk_i) begin
        if (wave_q[BUFFERS + b]) note_q <= {link_i[CELL_W +: LANE_W+1], head_q};
        for (k = 0; k < BANKS; k = k + 1)
          if (wave_q[(k + 1)*BUFFERS + b]) words_q[k*WIDTH +: WIDTH] <= words_i[k*WIDTH +: WIDTH];
      end

      assign notes[b*NOTE_W +: NOTE_W] = note_q;
      sg_mux #(.N(BANKS), .WIDTH(WIDTH)) u_word (.data_i(words_q), .index_i(lane_q), .data_o(words[b*WIDTH +: WIDTH]));
    end
  endgenerate

  sg_onehot_mux #(.N(BUFFERS), .WIDTH(NOTE_W)) u_note (
    .data_i   (notes),
    .select_i (shown_q),
    .data_o   ({last, top_lane, out_data_o[WIDTH +: HEAD_W]})
  );
  sg_onehot_mux #(.N(BUFFERS), .WIDTH(WIDTH)) u_word (.data_i(words), .select_i(shown_q), .data_o(out_data_o[WIDTH-1:0]));

  assign out_valid_o = |(shown_q & filled_q) && !resting_q[0];
  assign out_last_o  = last && lane_q == top_lane;

  always @(posedge clk_i) begin
    resting_q <= rst_i || WHOLE == 0 ? 2'b00 : emptied ? {lane_q == 0, lane_q >> 1 == 0} : resting_q >> 1;
    if (rst_i) begin
      {wave_q, booked_q, filled_q, lane_q, vacant_q} <= 0;
      {next_q, shown_q} <= {FIRST, FIRST};
    end else begin
      wave_q   <= {wave_q[BANKS*BUFFERS-1:0], books};
      booked_q <= booked_q & ~freed | books;
      filled_q <= filled_q & ~freed | wave_q[BUFFERS +: BUFFERS];
      vacant_q <= ~|(next_q & booked_q & ~freed);
      if (|books)  next_q  <= {next_q[BUFFERS-2:0], next_q[BUFFERS-1]};
      if (emptied) shown_q <= {shown_q[BUFFERS-2:0], shown_q[BUFFERS-1]};
      if (out_valid_o && out_ready_i) lane_q <= emptied ? {LANE_W{1'b0}} : lane_q + 1'b1;
    end
  end

endmodule

`default_nettype wire
