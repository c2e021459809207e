// sg_channel_front: the tags of one channel's beats, with the oldest fetched and decoded.
//
// A tag shows a cycle later than it would from sg_fifo. A spare place behind the oldest
// keeps take_i away from the memory. The writer holds credits, so there is always room.
`default_nettype none

module sg_channel_front #(
  parameter integer DEPTH    = 4,
  parameter integer TARGETS  = 4,
  parameter integer TARGET_W = 2,  // the low bits of a tag
`ifndef WITHOUT_UPLINK
  parameter integer UPLINK   = 1,  // a route of this or more may take any of the best targets
`endif
  parameter integer TAG_W    = 3,
  parameter integer CODE_W   = 3   // a tag with its check bits
) (
  input  wire               clk_i,
  input  wire               rst_i,     // synchronous, active high
  input  wire               write_i,
  input  wire [TAG_W-1:0]   tag_i,     // {last, route}
`ifndef WITHOUT_UPLINK
  input  wire [TARGETS-1:0] best_i,
`endif
  output wire               next_o,    // a tag is ready to become the oldest
  output reg                valid_o,
  output reg  [TARGETS-1:0] target_o,  // one-hot, and zero without valid_o
  output reg  [TAG_W-1:0]   tag_o,
  input  wire               take_i,    // only with valid_o
  output wire [1:0]         fault_o    // {failed, corrected}, as a tag is fetched
);

  wire [CODE_W-1:0]          new_word, stored_word;
  wire [TAG_W-1:0]           fetched;
  wire [TARGETS-1:0]         named, target;
  wire                       stored, corrected, failed, unused_ready;
  wire [$clog2(DEPTH+1)-1:0] unused_level;
  reg                        step_q;  // the spare place is empty
  reg  [TAG_W-1:0]           spare_q;

  // Gauge: nothing here is a queue of beats.
  wire             advance = take_i || !valid_o;
  wire [TAG_W-1:0] tag     = step_q ? fetched : spare_q;

  assign next_o  = stored || !step_q;
  assign fault_o = {2{stored && step_q}} & {failed, corrected};

  sg_code #(.WIDTH(TAG_W)) u_code (
    .data_i      (tag_i),
    .word_o      (new_word),
    .word_i      (stored_word),
    .data_o      (fetched),
    .corrected_o (corrected),
    .failed_o    (failed)
  );

  sg_fifo #(.WIDTH(CODE_W), .DEPTH(DEPTH), .CREDITED(1)) u_tags (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (write_i),
    .in_ready_o  (unused_ready),
    .in_data_i   (new_word),
    .out_valid_o (stored),
    .out_ready_i (step_q),
    .out_data_o  (stored_word),
    .level_o     (unused_level)
  );

  sg_onehot_decoder #(.N(TARGETS), .INDEX_W(TARGET_W)) u_target (
    .valid_i  (next_o),
    .index_i  (TARGETS > 1 ? tag[TARGET_W-1:0] : {TARGET_W{1'b0}}),
    .onehot_o (named)
  );

`ifndef WITHOUT_UPLINK
  localparam [31:0] LOWEST = UPLINK;

  sg_adaptive_target #(.N(TARGETS)) u_adaptive (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .named_i  (named),
    .free_i   (tag[TAG_W-2:0] >= LOWEST[TAG_W-2:0]),
    .last_i   (tag[TAG_W-1]),
    .take_i   (advance),
    .best_i   (best_i),
    .target_o (target)
  );
`else
  assign target = named;
`endif

  // Gates instead of enables, which an FPGA reaches more slowly.
  always @(posedge clk_i) begin
    step_q   <= rst_i ? 1'b1 : advance || !next_o;
    valid_o  <= rst_i ? 1'b0 : next_o || !advance;
    target_o <= rst_i ? {TARGETS{1'b0}} : target & {TARGETS{advance}} | target_o & {TARGETS{!take_i}};
    tag_o    <= tag & {TAG_W{advance}} | tag_o & {TAG_W{!advance}};
    spare_q  <= tag;
  end

endmodule

`default_nettype wire
