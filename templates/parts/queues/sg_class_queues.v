// sg_class_queues: an output's queue for each class, served by strict priority and weighted round robin.
//
// The output port processor of Darvishan, Yeganeh and Sarabchi, "Design and implementation of a fast
// VOQ scheduler for a switch fabric", 2008. Classes of weight 0 go first, the highest of them first.
// Each other class sends as many packets in a round as its weight says, and a round ends when no class
// with a packet has any left. A queue that is half full pauses its class: the inputs start no more
// packets for it. That leaves room for those under way, so that one class seldom holds up another.
`default_nettype none

module sg_class_queues #(
  parameter integer CLASSES = 2,  // 2 or more
  parameter integer WIDTH   = 8,
  parameter integer DEPTH   = 16, // beats in each queue, 2 or more
  parameter [CLASSES*8-1:0] WEIGHTS = {CLASSES{8'd1}}  // a byte for each class
) (
  input  wire                       clk_i,
  input  wire                       rst_i,  // synchronous, active high
  input  wire                       in_valid_i,
  output wire                       in_ready_o,
  input  wire [$clog2(CLASSES)-1:0] in_class_i,
  input  wire                       in_last_i,
  input  wire [WIDTH-1:0]           in_data_i,
  output reg  [CLASSES-1:0]         paused_o,
  output wire                       out_valid_o,
  input  wire                       out_ready_i,
  output wire                       out_last_o,
  output wire [WIDTH-1:0]           out_data_o
);

  localparam LEVEL_W = $clog2(DEPTH + 1);
  localparam HALF    = DEPTH / 2;

  wire [CLASSES-1:0]           write, room, valid, strict, entitled, outranked;
  wire [CLASSES*(WIDTH+1)-1:0] heads;
  wire [CLASSES-1:0]           current;
  reg  [CLASSES-1:0]           current_q;
  reg                          kept_q;  // a packet is on offer, or under way

  wire               urgent = |(valid & strict);
  wire               renews = !urgent && ~|(valid & entitled);
  wire [CLASSES-1:0] able   = urgent ? valid & strict : renews ? valid : valid & entitled;
  wire               starts = !kept_q && |valid;

  sg_onehot_decoder #(.N(CLASSES)) u_write (.valid_i(in_valid_i), .index_i(in_class_i), .onehot_o(write));
  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(able), .above_o(outranked));

  sg_onehot_mux #(.N(CLASSES), .WIDTH(WIDTH + 1)) u_leaving (
    .data_i   (heads),
    .select_i (current),
    .data_o   ({out_last_o, out_data_o})
  );

  assign current     = kept_q ? current_q : able & ~outranked;
  assign in_ready_o  = ~|(write & ~room);
  assign out_valid_o = |(valid & current);

  always @(posedge clk_i) begin
    current_q <= current;
    kept_q    <= !rst_i && (kept_q || starts) && !(out_valid_o && out_ready_i && out_last_o);
  end

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      localparam [7:0] WEIGHT = WEIGHTS[c*8 +: 8];
      localparam       LEFT_W = WEIGHT > 8'd1 ? $clog2(WEIGHT + 1) : 1;

      reg  [LEFT_W-1:0]  left_q;  // packets in this round
      wire [LEFT_W-1:0]  left = renews ? WEIGHT[LEFT_W-1:0] : left_q;
      wire [LEVEL_W-1:0] level;

      sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write[c]),
        .in_ready_o  (room[c]),
        .in_data_i   ({in_last_i, in_data_i}),
        .out_valid_o (valid[c]),
        .out_ready_i (out_ready_i && current[c]),
        .out_data_o  (heads[c*(WIDTH+1) +: WIDTH+1]),
        .level_o     (level)
      );

      always @(posedge clk_i) begin
        paused_o[c] <= !rst_i && level >= HALF[LEVEL_W-1:0];
        if (rst_i || strict[c]) left_q <= {LEFT_W{1'b0}};
        else if (starts)        left_q <= current[c] ? left - 1'b1 : left;
      end

      assign strict[c]   = WEIGHT == 8'd0;
      assign entitled[c] = |left_q;
    end
  endgenerate

endmodule

`default_nettype wire
