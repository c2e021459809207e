// sg_queue_heads: keeps the tag of each queue's oldest beat at hand, for queues
// that share a memory.
//
// A beat's tag is stored at the address of the beat before it, so that reading
// one beat fetches the tag of the next. A beat with none before it goes straight
// to a register. The tag of an empty queue is undefined.
`default_nettype none

module sg_queue_heads #(
  parameter integer QUEUES = 4,
  parameter integer WORDS  = 16,
  parameter integer TAG_W  = 1,
  parameter integer ADDR_W = WORDS > 1 ? $clog2(WORDS) : 1  // derived
) (
  input  wire                    clk_i,
  input  wire [QUEUES-1:0]       waiting_i,    // the queue holds a beat
  input  wire [QUEUES-1:0]       several_i,    // it holds more than one
  input  wire [QUEUES-1:0]       write_i,      // one-hot or zero
  input  wire [ADDR_W-1:0]       tail_addr_i,  // the newest beat so far in that queue
  input  wire [TAG_W-1:0]        tag_i,
  input  wire [QUEUES-1:0]       read_i,       // one-hot or zero
  input  wire [ADDR_W-1:0]       head_addr_i,  // the beat being read
  output wire [QUEUES*TAG_W-1:0] head_tag_o
);

  wire [TAG_W-1:0]  fetched;
  reg  [QUEUES-1:0] fetched_q;  // the queue whose tag that is

  sg_ram #(.WIDTH(TAG_W), .DEPTH(WORDS)) u_tags (
    .clk_i        (clk_i),
    .write_i      (|(write_i & waiting_i)),
    .write_addr_i (tail_addr_i),
    .write_data_i (tag_i),
    .read_i       (1'b1),
    .read_addr_i  (head_addr_i),
    .read_data_o  (fetched)
  );

  always @(posedge clk_i) fetched_q <= read_i & several_i;

  genvar q;
  generate
    for (q = 0; q < QUEUES; q = q + 1) begin : gen_queue
      reg  [TAG_W-1:0] tag_q;
      wire [TAG_W-1:0] tag = fetched_q[q] ? fetched : tag_q;

      // After a read, tag_i is either the new head's or gives way to the fetched tag.
      always @(posedge clk_i) tag_q <= read_i[q] || !waiting_i[q] ? tag_i : tag;

      assign head_tag_o[q*TAG_W +: TAG_W] = tag;
    end
  endgenerate

endmodule

`default_nettype wire
