// sg_divided_store: the beats of several queues in one memory, each queue a ring
// of DEPTH words in a fixed part of it.
//
// One write and one read in every cycle, to the same or different queues. The
// caller counts the beats, and never writes a full queue or reads an empty one.
// Tags live in a narrow memory beside the data, which synthesis removes if
// nothing reads them.
`default_nettype none

module sg_divided_store #(
  parameter integer QUEUES = 4,
  parameter integer DEPTH  = 4,  // the memory has QUEUES*DEPTH words
  parameter integer WIDTH  = 8,
`ifndef WITHOUT_AHEAD
  parameter integer AHEAD  = 5,  // each beat has a flag, which is fetched this many beats early
`endif
  parameter integer TAG_W  = 1
) (
  input  wire                    clk_i,
  input  wire                    rst_i,      // synchronous, active high
  input  wire [QUEUES-1:0]       waiting_i,  // the queue holds a beat
  input  wire [QUEUES-1:0]       several_i,  // it holds more than one
  input  wire [QUEUES-1:0]       write_i,    // one-hot or zero
  input  wire [WIDTH-1:0]        data_i,
  input  wire [TAG_W-1:0]        tag_i,
`ifndef WITHOUT_AHEAD
  input  wire [QUEUES-1:0]       target_i,   // write_i if that is not zero, and known sooner
  input  wire [QUEUES-1:0]       source_i,   // the same for read_i
  input  wire                    flag_i,
  input  wire                    keep_i,     // the beat written has AHEAD or more before it
  output wire                    flag_o,     // with data_o
`endif
  input  wire [QUEUES-1:0]       read_i,     // one-hot or zero
  output wire [WIDTH-1:0]        data_o,     // one cycle after read_i
  output wire [QUEUES*TAG_W-1:0] head_tag_o  // of each queue's oldest beat
);

  localparam WORDS   = QUEUES * DEPTH;
  localparam ADDR_W  = WORDS > 1 ? $clog2(WORDS) : 1;
  localparam LAST    = DEPTH - 1;
  localparam ALIGNED = (DEPTH & LAST) == 0;

  // The address bits that a place within a ring can set.
  localparam [ADDR_W-1:0] PLACE_BITS = ~({ADDR_W{1'b1}} << $clog2(DEPTH));

  // Per queue {base, place}, of its oldest beat and of its tail.
  wire [QUEUES*2*ADDR_W-1:0] heads, tails;
  wire [ADDR_W-1:0]          read_base, read_place, write_base, tail_place;
  wire [ADDR_W-1:0]          read_addr = ALIGNED ? read_base | read_place : read_base + read_place;
`ifndef WITHOUT_AHEAD
  // A tail is the next free place, so that no adder lies before the memory.
  localparam START = 0;

  wire [ADDR_W-1:0] write_place = tail_place;
  wire [ADDR_W-1:0] newest_place, early_place;

  sg_ring_back #(.PLACES(DEPTH), .WIDTH(ADDR_W), .STEPS(1))     u_newest (.place_i(tail_place), .place_o(newest_place));
  sg_ring_back #(.PLACES(DEPTH), .WIDTH(ADDR_W), .STEPS(AHEAD)) u_early  (.place_i(tail_place), .place_o(early_place));
`else
  // A tail is the newest beat, so that all queues share one adder.
  localparam START = LAST;

  wire [ADDR_W-1:0] write_place  = !ALIGNED && tail_place == LAST[ADDR_W-1:0] ? {ADDR_W{1'b0}} : (tail_place + 1'b1) & PLACE_BITS;
  wire [ADDR_W-1:0] newest_place = tail_place;
`endif

  genvar q;
  generate
    for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
      localparam BASE = q * DEPTH;

      reg [ADDR_W-1:0] head_q, tail_q;

      always @(posedge clk_i) begin
        if (rst_i) begin
          head_q <= {ADDR_W{1'b0}};
          tail_q <= START[ADDR_W-1:0];
        end else begin
          if (read_i[q])  head_q <= !ALIGNED && head_q == LAST[ADDR_W-1:0] ? {ADDR_W{1'b0}} : (head_q + 1'b1) & PLACE_BITS;
`ifndef WITHOUT_AHEAD
          if (write_i[q]) tail_q <= !ALIGNED && tail_q == LAST[ADDR_W-1:0] ? {ADDR_W{1'b0}} : (tail_q + 1'b1) & PLACE_BITS;
`else
          if (write_i[q]) tail_q <= write_place;
`endif
        end
      end

      assign heads[q*2*ADDR_W +: 2*ADDR_W] = {BASE[ADDR_W-1:0], head_q};
      assign tails[q*2*ADDR_W +: 2*ADDR_W] = {BASE[ADDR_W-1:0], tail_q};
    end
  endgenerate

  sg_onehot_mux #(.N(QUEUES), .WIDTH(2*ADDR_W)) u_head (
    .data_i   (heads),
`ifndef WITHOUT_AHEAD
    .select_i (source_i),
`else
    .select_i (read_i),
`endif
    .data_o   ({read_base, read_place})
  );

  sg_onehot_mux #(.N(QUEUES), .WIDTH(2*ADDR_W)) u_tail (
    .data_i   (tails),
`ifndef WITHOUT_AHEAD
    .select_i (target_i),
`else
    .select_i (write_i),
`endif
    .data_o   ({write_base, tail_place})
  );

  sg_ram #(.WIDTH(WIDTH), .DEPTH(WORDS)) u_beats (
    .clk_i        (clk_i),
    .write_i      (|write_i),
    .write_addr_i (ALIGNED ? write_base | write_place : write_base + write_place),
    .write_data_i (data_i),
    .read_i       (1'b1),
    .read_addr_i  (read_addr),
    .read_data_o  (data_o)
  );

`ifndef WITHOUT_AHEAD
  // A flag is stored at the place of an earlier beat. If that has left, the place is free.
  wire unused_keep = keep_i;

  sg_ram #(.WIDTH(1), .DEPTH(WORDS)) u_flags (
    .clk_i        (clk_i),
    .write_i      (|write_i),
    .write_addr_i (ALIGNED ? write_base | early_place : write_base + early_place),
    .write_data_i (flag_i),
    .read_i       (1'b1),
    .read_addr_i  (read_addr),
    .read_data_o  (flag_o)
  );

`endif
  sg_queue_heads #(.QUEUES(QUEUES), .WORDS(WORDS), .TAG_W(TAG_W)) u_heads (
    .clk_i       (clk_i),
    .waiting_i   (waiting_i),
    .several_i   (several_i),
    .write_i     (write_i),
    .tail_addr_i (ALIGNED ? write_base | newest_place : write_base + newest_place),
    .tag_i       (tag_i),
    .read_i      (read_i),
    .head_addr_i (read_addr),
    .head_tag_o  (head_tag_o)
  );

endmodule

`default_nettype wire
