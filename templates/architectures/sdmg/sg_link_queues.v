// sg_link_queues: an output queue that several links can write at once.
//
// Each link has a FIFO of its own, and a further one remembers the order in which packets
// began. Packets leave whole in that order, those that began together by link number.
`default_nettype none

module sg_link_queues #(
  parameter integer LINKS = 2,
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 16  // beats for each link, 2 or more
) (
  input  wire                   clk_i,
  input  wire                   rst_i,    // synchronous, active high
  output wire [LINKS-1:0]       room_o,   // the link may write in the next cycle
  input  wire [LINKS-1:0]       write_i,
  input  wire [LINKS-1:0]       first_i,  // the beat written starts a packet
  input  wire [LINKS-1:0]       last_i,
  input  wire [LINKS*WIDTH-1:0] data_i,
  output wire                   out_valid_o,
  input  wire                   out_ready_i,
  output wire                   out_last_o,
  output wire [WIDTH-1:0]       out_data_o
);

  localparam        LEVEL_W = $clog2(DEPTH + 1);
  localparam [31:0] NEARLY  = DEPTH - 1;

  // Only the packet that is leaving can have an entry and no beat.
  localparam ENTRIES = LINKS * DEPTH + 1;

  wire [LINKS-1:0]             valid, unused_ready, began, behind;
  wire [LINKS*(WIDTH+1)-1:0]   heads;
  wire                         ordered, unused_order_ready;
  wire [$clog2(ENTRIES+1)-1:0] unused_level;
  reg  [LINKS-1:0]             done_q;  // of the oldest entry, the links whose packets have left

  wire [LINKS-1:0] left    = ordered ? began & ~done_q : {LINKS{1'b0}};
  wire [LINKS-1:0] current = left & ~behind;
  wire             ends    = out_valid_o && out_ready_i && out_last_o;
  wire             retires = ends && left == current;

  sg_fifo #(.WIDTH(LINKS), .DEPTH(ENTRIES)) u_order (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (|(write_i & first_i)),
    .in_ready_o  (unused_order_ready),
    .in_data_i   (write_i & first_i),
    .out_valid_o (ordered),
    .out_ready_i (retires),
    .out_data_o  (began),
    .level_o     (unused_level)
  );

  sg_any_below #(.N(LINKS)) u_first (.bits_i(left), .below_o(behind));

  always @(posedge clk_i) begin
    if (rst_i || retires) done_q <= {LINKS{1'b0}};
    else if (ends)        done_q <= done_q | current;
  end

  genvar l;
  generate
    for (l = 0; l < LINKS; l = l + 1) begin : gen_link
      wire [LEVEL_W-1:0] level;

      sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_beats (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i[l]),
        .in_ready_o  (unused_ready[l]),
        .in_data_i   ({last_i[l], data_i[l*WIDTH +: WIDTH]}),
        .out_valid_o (valid[l]),
        .out_ready_i (out_ready_i && current[l]),
        .out_data_o  (heads[l*(WIDTH+1) +: WIDTH+1]),
        .level_o     (level)
      );

      assign room_o[l] = level < NEARLY[LEVEL_W-1:0];
    end
  endgenerate

  sg_onehot_mux #(.N(LINKS), .WIDTH(WIDTH + 1)) u_leaving (
    .data_i   (heads),
    .select_i (current),
    .data_o   ({out_last_o, out_data_o})
  );

  assign out_valid_o = |(valid & current);

endmodule

`default_nettype wire
