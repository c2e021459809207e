// sg_input_queues: the virtual output queues of one input, one for each class
// and output, in one memory. Queue class*OUTPUTS + output has that place in each
// vector but status_o.
//
// A beat shows in waiting_o two cycles after it arrived. One waiting queue can be
// read in every cycle; its beat is on data_o in the next.
//
// The memory has DEPTH words per queue. Each queue has RESERVED of them to
// itself; the rest form a pool, from which a queue may grow to LIMIT beats. Only
// a store that links its words can pool them.
`default_nettype none

module sg_input_queues #(
  parameter integer OUTPUTS    = 4,
  parameter integer CLASSES    = 1,
  parameter integer DEST_W     = 2,
  parameter integer PRIO_W     = 1,
  parameter integer WIDTH      = 8,
  parameter integer DEPTH      = 16,
  parameter integer RESERVED   = DEPTH,
  parameter integer LIMIT      = DEPTH,
  parameter integer PACKETS    = 1,  // 0 if every beat is a packet, which spares storing the flag
  parameter integer DROP       = 0,  // drop packets instead of stopping the input
  parameter integer MAX_PACKET = 1,  // the beats that DROP and status_o look for
  parameter integer WEIGHT     = 0,  // weight_o is 0: zero, 1: the length, 2: the oldest beat's age
  parameter integer WEIGHT_W   = 1,
`ifndef WITHOUT_AHEAD
  parameter integer AHEAD      = 4,  // see sg_outlook
`endif
  parameter [OUTPUTS-1:0] CONNECT = {OUTPUTS{1'b1}}  // the outputs this input reaches
) (
  input  wire                                clk_i,
  input  wire                                rst_i,      // synchronous, active high
  input  wire                                in_valid_i,
  output wire                                in_ready_o,
  input  wire                                in_last_i,
  input  wire [DEST_W-1:0]                   in_dest_i,
  input  wire [PRIO_W-1:0]                   in_prio_i,
  input  wire [WIDTH-1:0]                    in_data_i,
  output wire [CLASSES*OUTPUTS-1:0]          waiting_o,  // the queue holds a beat
  output reg  [CLASSES*OUTPUTS-1:0]          arrived_o,  // its newest is new, and starts a packet
  output wire [CLASSES*OUTPUTS-1:0]          last_o,     // its oldest beat ends a packet
`ifndef WITHOUT_AHEAD
  output wire [CLASSES*OUTPUTS-1:0]          several_o,  // these three: see sg_outlook
  output wire [CLASSES*OUTPUTS-1:0]          ending_o,
  output wire [CLASSES*OUTPUTS-1:0]          followed_o,
  input  wire [CLASSES*OUTPUTS-1:0]          held_i,     // from a register: the queue that read_i can name
`endif
  output wire [CLASSES*OUTPUTS*WEIGHT_W-1:0] weight_o,   // saturating
  input  wire [CLASSES*OUTPUTS-1:0]          read_i,     // one-hot or zero
  output wire [WIDTH-1:0]                    data_o,
  output wire [OUTPUTS*CLASSES-1:0]          status_o,   // has room: bit output*CLASSES + class
  output wire [OUTPUTS-1:0]                  drop_o      // pulses once per dropped packet
);

  localparam QUEUES  = CLASSES * OUTPUTS;
  localparam OWN     = RESERVED < DEPTH ? RESERVED : DEPTH;
  localparam POOL    = QUEUES * (DEPTH - OWN);
  localparam MOST    = LIMIT < OWN ? OWN : LIMIT < OWN + POOL ? LIMIT : OWN + POOL;
  localparam LEVEL_W = $clog2(MOST + 1);
  localparam POOL_W  = POOL > 0 ? $clog2(POOL + 1) : 1;
  localparam TIME_W  = WEIGHT_W + 4;
  localparam TAG_W   = WEIGHT == 2 ? TIME_W + 1 : 1;  // {time of arrival, last}

  localparam [LEVEL_W-1:0] ONE = 1;

  wire [QUEUES-1:0]       room, fits, write, several;
  wire [QUEUES-1:0]       borrows, returns;  // a write would take from the pool; a read give to it
  wire [POOL_W-1:0]       pool;
  wire                    last;
  wire [WIDTH-1:0]        data;
  wire [TAG_W-1:0]        tag;
  wire [QUEUES*TAG_W-1:0] head_tags;
  wire [QUEUES-1:0]       waiting;
  reg                     first_q;  // the next beat written starts a packet

`ifndef WITHOUT_AHEAD
  localparam LOW_W = $clog2(AHEAD + 3);  // the bits of a level that the outlook covers

  wire [QUEUES-1:0] target, deep;
  wire              keep, fetched;
  wire              unused_tags = ^head_tags;

`endif
  sg_admission #(
`ifndef WITHOUT_AHEAD
    .TARGET  (1),
`endif
    .OUTPUTS (OUTPUTS),
    .CLASSES (CLASSES),
    .DEST_W  (DEST_W),
    .PRIO_W  (PRIO_W),
    .WIDTH   (WIDTH),
    .DROP    (DROP),
    .CONNECT (CONNECT)
  ) u_admission (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_prio_i  (in_prio_i),
    .in_data_i  (in_data_i),
    .room_i     (room),
    .fits_i     (fits),
`ifndef WITHOUT_AHEAD
    .target_o   (target),
`endif
    .write_o    (write),
    .last_o     (last),
    .data_o     (data),
    .drop_o     (drop_o)
  );

`ifndef WITHOUT_AHEAD
  sg_outlook #(.QUEUES(QUEUES), .AHEAD(AHEAD), .PACKETS(PACKETS)) u_outlook (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .write_i    (write),
    .last_i     (last),
    .read_i     (read_i),
    .deep_i     (deep),
    .fetched_i  (fetched),
    .store_o    (keep),
    .waiting_o  (waiting),
    .several_o  (several),
    .last_o     (last_o),
    .ending_o   (ending_o),
    .followed_o (followed_o)
  );

  assign several_o = several;

  sg_queue_store #(.QUEUES(QUEUES), .DEPTH(DEPTH), .WIDTH(WIDTH), .AHEAD(AHEAD + 1), .TAG_W(TAG_W)) u_store (
    .target_i   (target),
    .source_i   (held_i),
    .flag_i     (last),
    .keep_i     (keep),
    .flag_o     (fetched),
`else
  reg [QUEUES-1:0] waiting_q;

  always @(posedge clk_i) waiting_q <= rst_i ? {QUEUES{1'b0}} : write | several | (waiting_q & ~read_i);

  assign waiting = waiting_q;

  sg_queue_store #(.QUEUES(QUEUES), .DEPTH(DEPTH), .WIDTH(WIDTH), .TAG_W(TAG_W)) u_store (
`endif
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .waiting_i  (waiting_o),
    .several_i  (several),
    .write_i    (write),
    .data_i     (data),
    .tag_i      (tag),
    .read_i     (read_i),
    .data_o     (data_o),
    .head_tag_o (head_tags)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      arrived_o <= {QUEUES{1'b0}};
      first_q   <= 1'b1;
    end else begin
      arrived_o <= write & {QUEUES{first_q}};
      if (|write) first_q <= last;
    end
  end

  assign waiting_o = waiting & {CLASSES{CONNECT}};
  assign tag[0]    = last;

  genvar q;
  generate
    if (WEIGHT == 2) begin : gen_time
      reg [TIME_W-1:0] now_q;

      always @(posedge clk_i) now_q <= rst_i ? {TIME_W{1'b0}} : now_q + 1'b1;

      assign tag[TAG_W-1:1] = now_q;
    end

    if (POOL == 0) begin : gen_no_pool
      wire unused_loans = ^{borrows, returns};
      assign pool = 1'b0;
    end else begin : gen_pool
      reg [POOL_W-1:0] pool_q;

      wire borrowed = |(write & ~read_i & borrows);
      wire returned = |(read_i & ~write & returns);

      always @(posedge clk_i) begin
        if (rst_i)                     pool_q <= POOL[POOL_W-1:0];
        else if (borrowed != returned) pool_q <= borrowed ? pool_q - 1'b1 : pool_q + 1'b1;
      end

      assign pool = pool_q;
    end

    for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
      // Gauge: the fill is level_q.
      reg [LEVEL_W-1:0] level_q;

      // The read comes late in the cycle, so the write alone sets the direction.
      always @(posedge clk_i) begin
        if (rst_i)                      level_q <= {LEVEL_W{1'b0}};
        else if (write[q] != read_i[q]) level_q <= level_q + (write[q] ? ONE : {LEVEL_W{1'b1}});
      end

`ifndef WITHOUT_AHEAD
      localparam PLACES = AHEAD + 1;

      wire [LOW_W+LEVEL_W-1:0] level = {{LOW_W{1'b0}}, level_q};

      assign deep[q]    = |level[LOW_W +: LEVEL_W] || level[LOW_W-1:0] > PLACES[LOW_W-1:0];
`else
      assign several[q] = |(level_q >> 1);
      assign last_o[q]  = PACKETS == 0 || head_tags[q*TAG_W];
`endif
      assign borrows[q] = level_q >= OWN[LEVEL_W-1:0];
      assign returns[q] = borrows[q] && level_q != OWN[LEVEL_W-1:0];

      sg_queue_room #(
        .RESERVED   (OWN),
        .LIMIT      (MOST),
        .MAX_PACKET (MAX_PACKET),
`ifndef WITHOUT_AHEAD
        .EARLY      (1),
`endif
        .POOL_W     (POOL_W)
      ) u_room (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .level_i  (level_q),
        .pool_i   (pool),
`ifndef WITHOUT_AHEAD
        .write_i  (write[q]),
        .borrow_i (|(write & borrows)),
`endif
        .room_o   (room[q]),
        .fits_o   (fits[q]),
        .status_o (status_o[q % OUTPUTS * CLASSES + q / OUTPUTS])
      );

      if (WEIGHT == 1) begin : gen_length
        wire [LEVEL_W+WEIGHT_W-1:0] length = {{WEIGHT_W{1'b0}}, level_q};

        assign weight_o[q*WEIGHT_W +: WEIGHT_W] =
            length[WEIGHT_W-1:0] | {WEIGHT_W{|length[WEIGHT_W +: LEVEL_W]}};

      end else if (WEIGHT == 2) begin : gen_age
        // Time wraps after 16 times the weight's range. A beat that comes to the head
        // of its queue just after a wrap is taken for young, and ages again.
        wire [TIME_W-1:0] age = tag[TAG_W-1:1] - head_tags[q*TAG_W + 1 +: TIME_W];
        reg               saturated_q;
        wire              saturated = saturated_q || |age[TIME_W-1:WEIGHT_W];

        always @(posedge clk_i) saturated_q <= waiting_o[q] && !read_i[q] && !rst_i && saturated;

        assign weight_o[q*WEIGHT_W +: WEIGHT_W] =
            (age[WEIGHT_W-1:0] | {WEIGHT_W{saturated}}) & {WEIGHT_W{waiting_o[q]}};

      end else begin : gen_unweighted
        assign weight_o[q*WEIGHT_W +: WEIGHT_W] = {WEIGHT_W{1'b0}};
      end
    end
  endgenerate

endmodule

`default_nettype wire
