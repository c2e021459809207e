// sg_outlook: keeps in registers which of the oldest AHEAD beats of each queue end a packet,
// so that a matcher can see a port's release coming.
//
// The queues' store holds the flags of the later beats, and gives one in the cycle after a read.
// It lands in a place of its own behind the others, so no output depends on a memory.
// An empty queue shows the flag of the beat that left last: it is at an end unless a packet has paused.
`default_nettype none

module sg_outlook #(
  parameter integer QUEUES  = 4,
  parameter integer AHEAD   = 4,  // 2 or more
  parameter integer PACKETS = 1   // 0 if every beat is a packet
) (
  input  wire              clk_i,
  input  wire              rst_i,       // synchronous, active high
  input  wire [QUEUES-1:0] write_i,     // one-hot or zero
  input  wire              last_i,      // of the beat written
  input  wire [QUEUES-1:0] read_i,      // one-hot or zero
  input  wire [QUEUES-1:0] deep_i,      // the queue holds more than AHEAD + 1 beats
  input  wire              fetched_i,   // the flag AHEAD + 1 beats behind the one read a cycle ago
  output wire              store_o,     // the beat written has that many before it
  output wire [QUEUES-1:0] waiting_o,   // the queue holds a beat
  output wire [QUEUES-1:0] several_o,   // it holds more than one
  output wire [QUEUES-1:0] last_o,      // its oldest beat ends a packet
  output wire [QUEUES-1:0] ending_o,    // one of its oldest AHEAD beats does
  output wire [QUEUES-1:0] followed_o   // a further packet has begun behind such an end
);

  localparam TOP = AHEAD * QUEUES;

  // Bit place*QUEUES + queue. Place 0 is the oldest beat, and has its flag apart.
  wire [TOP+QUEUES-1:0] filled;
  reg  [TOP-1:0]        later_q;    // the flags of places 1 to AHEAD; zero where there is no beat
  reg  [QUEUES-1:0]     oldest_q;
  reg  [QUEUES-1:0]     fetched_q;  // the queue whose flag fetched_i is

  wire [TOP+QUEUES-1:0] above = {deep_i, filled[QUEUES +: TOP]};

  // Places 1 to AHEAD + 1, with the flags that arrive in this cycle.
  wire [TOP+QUEUES-1:0] written = filled & ~above & {AHEAD+1{write_i & {QUEUES{last_i}}}};
  wire [TOP+QUEUES-1:0] later   = written | {{QUEUES{1'b0}}, later_q}
                                | {{QUEUES{1'b0}}, fetched_q & {QUEUES{fetched_i}}, {TOP-QUEUES{1'b0}}};

  wire [QUEUES-1:0] changes = read_i & several_o | write_i & (read_i | ~waiting_o);
  wire [QUEUES-1:0] next    = later_q[0 +: QUEUES] | ~several_o & {QUEUES{last_i}};

  always @(posedge clk_i) begin
    if (rst_i) begin
      later_q   <= 0;
      oldest_q  <= {QUEUES{1'b1}};
      fetched_q <= {QUEUES{1'b0}};
    end else begin
      later_q   <= {AHEAD{read_i}} & later[QUEUES +: TOP] | ~{AHEAD{read_i}} & later[0 +: TOP];
      oldest_q  <= changes & next | ~changes & oldest_q;
      fetched_q <= read_i & deep_i;
    end
  end

  wire [TOP+QUEUES-1:0] by_queue;

  genvar q;
  generate
    for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
      reg [AHEAD:0] filled_q;

      always @(posedge clk_i) begin
        if (rst_i)                        filled_q <= {AHEAD+1{1'b0}};
        else if (write_i[q] != read_i[q]) filled_q <= read_i[q] ? {deep_i[q], filled_q[AHEAD:1]} : {filled_q[AHEAD-1:0], 1'b1};
      end

      assign by_queue[q*(AHEAD+1) +: AHEAD+1] = filled_q;
    end
  endgenerate

  sg_transpose #(.ROWS(QUEUES), .COLUMNS(AHEAD + 1)) u_filled (.rows_i(by_queue), .columns_o(filled));

  wire [TOP-1:0] flags = PACKETS != 0 ? {later_q[0 +: TOP-QUEUES], oldest_q} : {AHEAD{{QUEUES{1'b1}}}};

  sg_merge #(.N(AHEAD), .WIDTH(QUEUES)) u_ending   (.data_i(flags),                   .data_o(ending_o));
  sg_merge #(.N(AHEAD), .WIDTH(QUEUES)) u_followed (.data_i(flags & above[0 +: TOP]), .data_o(followed_o));

  assign store_o   = |(write_i & filled[TOP +: QUEUES]);
  assign waiting_o = filled[0 +: QUEUES];
  assign several_o = filled[QUEUES +: QUEUES];
  assign last_o    = flags[0 +: QUEUES];

endmodule

`default_nettype wire
