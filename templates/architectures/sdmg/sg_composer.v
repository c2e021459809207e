// sg_composer: gathers the packets of one queue into composite packets, each of which needs one match.
//
// Yang, Zheng and Verchere, "The kDRR scheduling algorithms for multi-server packet switches", 2002.
// A composite packet ends with the packet that empties the queue, or with the first that brings it to
// BEATS beats while a link is wanted. A queue is ripe if it can fill one, or has grown stale.
`default_nettype none

module sg_composer #(
  parameter integer BEATS = 4,  // 2 or more
  parameter integer DEPTH = 16  // of the queue
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [$clog2(DEPTH+1)-1:0] level_i,
  input  wire                       tick_i,    // a queue that waits through two of these is stale
  input  wire                       held_i,    // it had a link before this cycle
  input  wire                       read_i,
  input  wire                       scarce_i,  // one of its groups has no link to spare
  output wire                       closes_o,  // a packet that ends now is the last
  output reg                        ripe_o
);

  localparam LEVEL_W = $clog2(DEPTH + 1);
  localparam COUNT_W = $clog2(BEATS) + 1;
  localparam START   = BEATS - 2;
  localparam FULL    = BEATS < DEPTH ? BEATS : DEPTH;

  reg  [COUNT_W-1:0] count_q;  // counts down past zero, so that the sign says "enough"
  reg  [1:0]         ticks_q;
  wire [COUNT_W-1:0] count  = held_i ? count_q : START[COUNT_W-1:0];
  wire               enough = count[COUNT_W-1];

  always @(posedge clk_i) begin
    count_q <= read_i && !enough ? count - 1'b1 : count;
    ripe_o  <= level_i >= FULL[LEVEL_W-1:0] || ticks_q[1];
    if (rst_i || read_i || level_i == 0) ticks_q <= 2'b00;
    else if (tick_i)                     ticks_q <= {ticks_q[0], 1'b1};
  end

  assign closes_o = ~|(level_i >> 1) || enough && scarce_i;

endmodule

`default_nettype wire
