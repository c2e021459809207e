// sg_linked_store: the beats of several queues in one memory, each queue a linked
// list that can use any word of it.
//
// One write and one read in every cycle, to the same or different queues. The
// caller counts the beats, and never writes a full memory or reads an empty queue.
//
// After the input buffer in Zaytoun, "Implementation and Evaluation of Large
// Interconnection Routers for Future Many-Core Networks on Chip", 2012, which
// links blocks of a whole packet through registers. Here every beat has a link,
// so the links are a memory, and the free words are a FIFO instead of one more
// list, which would need a second write port on the links.
`default_nettype none

module sg_linked_store #(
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

  localparam WORDS  = QUEUES * DEPTH;
  localparam ADDR_W = WORDS > 1 ? $clog2(WORDS) : 1;
  localparam LINK_W = TAG_W + ADDR_W;  // a beat's tag and address

  wire [QUEUES*LINK_W-1:0] links;  // to each queue's oldest beat
  wire [QUEUES*ADDR_W-1:0] heads, tails;
  wire [ADDR_W-1:0]        read_addr, tail_addr, write_addr;

  genvar q;
  generate
    for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
      reg [ADDR_W-1:0] tail_q;

      always @(posedge clk_i) if (write_i[q]) tail_q <= write_addr;

      assign tails[q*ADDR_W +: ADDR_W]    = tail_q;
      assign heads[q*ADDR_W +: ADDR_W]    = links[q*LINK_W +: ADDR_W];
      assign head_tag_o[q*TAG_W +: TAG_W] = links[q*LINK_W + ADDR_W +: TAG_W];
    end
  endgenerate

  sg_onehot_mux #(.N(QUEUES), .WIDTH(ADDR_W)) u_head (
    .data_i   (heads),
`ifndef WITHOUT_AHEAD
    .select_i (source_i),
`else
    .select_i (read_i),
`endif
    .data_o   (read_addr)
  );

  sg_onehot_mux #(.N(QUEUES), .WIDTH(ADDR_W)) u_tail (
    .data_i   (tails),
`ifndef WITHOUT_AHEAD
    .select_i (target_i),
`else
    .select_i (write_i),
`endif
    .data_o   (tail_addr)
  );

  sg_free_list #(.WORDS(WORDS)) u_free (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .free_o  (write_addr),
    .take_i  (|write_i),
    .give_i  (|read_i),
    .given_i (read_addr)
  );

  sg_ram #(.WIDTH(WIDTH), .DEPTH(WORDS)) u_beats (
    .clk_i        (clk_i),
    .write_i      (|write_i),
    .write_addr_i (write_addr),
    .write_data_i (data_i),
    .read_i       (1'b1),
    .read_addr_i  (read_addr),
    .read_data_o  (data_o)
  );

`ifndef WITHOUT_AHEAD
  // A flag is stored at the address of an earlier beat, so each queue remembers its latest ones.
  wire [QUEUES*ADDR_W-1:0] earlies;
  wire [ADDR_W-1:0]        early;

  generate
    for (q = 0; q < QUEUES; q = q + 1) begin : gen_trail
      reg  [(AHEAD-1)*ADDR_W-1:0] trail_q;
      wire [AHEAD*ADDR_W-1:0]     trail = {trail_q, tails[q*ADDR_W +: ADDR_W]};

      always @(posedge clk_i) if (write_i[q]) trail_q <= trail[0 +: (AHEAD-1)*ADDR_W];

      assign earlies[q*ADDR_W +: ADDR_W] = trail[(AHEAD-1)*ADDR_W +: ADDR_W];
    end
  endgenerate

  sg_onehot_mux #(.N(QUEUES), .WIDTH(ADDR_W)) u_early (.data_i(earlies), .select_i(target_i), .data_o(early));

  sg_ram #(.WIDTH(1), .DEPTH(WORDS)) u_flags (
    .clk_i        (clk_i),
    .write_i      (keep_i),
    .write_addr_i (early),
    .write_data_i (flag_i),
    .read_i       (1'b1),
    .read_addr_i  (read_addr),
    .read_data_o  (flag_o)
  );

`endif
  sg_queue_heads #(.QUEUES(QUEUES), .WORDS(WORDS), .TAG_W(LINK_W)) u_links (
    .clk_i       (clk_i),
    .waiting_i   (waiting_i),
    .several_i   (several_i),
    .write_i     (write_i),
    .tail_addr_i (tail_addr),
    .tag_i       ({tag_i, write_addr}),
    .read_i      (read_i),
    .head_addr_i (read_addr),
    .head_tag_o  (links)
  );

endmodule

`default_nettype wire
