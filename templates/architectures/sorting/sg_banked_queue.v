// sg_banked_queue: one output's queue, in banks that are written in rotation, several at a
// time, and read in the same rotation.
//
// Space is counted from a beat's admission to its exit. Two cycles pass before an admission
// shows in the count, so room_o keeps back two beats for each writer.
//
// With DRAINS the reader takes a beat in every cycle. Every exit is then known at admission,
// and beats that are still on their way to the banks take no space.
`default_nettype none

module sg_banked_queue #(
  parameter integer BANKS   = 4,   // a power of two, 2 or more
  parameter integer WRITERS = 4,   // the most beats admitted in a cycle; BANKS or fewer
  parameter integer WIDTH   = 8,
  parameter integer DEPTH   = 16,  // beats in each bank, 2 or more
  parameter integer DRAINS  = 0    // out_ready_i is always high
) (
  input  wire                         clk_i,
  input  wire                         rst_i,       // synchronous, active high
  input  wire [$clog2(WRITERS+1)-1:0] admitted_i,  // in the cycle before
  output wire                         room_o,
  input  wire                         write_i,     // lanes_i is to be believed
  input  wire [BANKS*(1+WIDTH)-1:0]   lanes_i,     // {valid, beat} for each bank
  output wire                         out_valid_o,
  input  wire                         out_ready_i,
  output wire [WIDTH-1:0]             out_data_o
);

  localparam COUNT_W = $clog2(WRITERS + 1);
  localparam SLACK_W = $clog2(BANKS*DEPTH) + 1;

  // The most that may be in use. Draining frees two places in those two cycles, and
  // needs one for each cycle of a bank's latency.
  localparam [31:0] ROOMY = BANKS*DEPTH - 2*WRITERS + (DRAINS != 0 && DEPTH <= 4 ? 1 : 0);

  wire [BANKS-1:0]         valid;
  wire [BANKS*WIDTH-1:0]   heads;
  reg  [$clog2(BANKS)-1:0] next_q;
  reg  [SLACK_W-1:0]       slack_q;  // ROOMY less what is in use; signed

  // Gauge: the fill changes by admitted_i - leaves.
  wire leaves = out_valid_o && out_ready_i;
  wire frees  = DRAINS != 0 ? slack_q != ROOMY[SLACK_W-1:0] : leaves;

  genvar b;
  generate
    for (b = 0; b < BANKS; b = b + 1) begin : gen_bank
      localparam [31:0] NUMBER = b;

      wire                       unused_ready;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH), .CREDITED(1)) u_bank (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i && lanes_i[b*(1+WIDTH) + WIDTH]),
        .in_ready_o  (unused_ready),
        .in_data_i   (lanes_i[b*(1+WIDTH) +: WIDTH]),
        .out_valid_o (valid[b]),
        .out_ready_i (out_ready_i && next_q == NUMBER[$clog2(BANKS)-1:0]),
        .out_data_o  (heads[b*WIDTH +: WIDTH]),
        .level_o     (unused_level)
      );
    end
  endgenerate

  sg_mux #(.N(BANKS), .WIDTH(WIDTH)) u_read (.data_i(heads), .index_i(next_q), .data_o(out_data_o));

  assign out_valid_o = valid[next_q];
  assign room_o      = !slack_q[SLACK_W-1];

  always @(posedge clk_i) begin
    if (rst_i) begin
      next_q  <= 0;
      slack_q <= ROOMY[SLACK_W-1:0];
    end else begin
      if (leaves) next_q <= next_q + 1'b1;
      slack_q <= slack_q - {{SLACK_W-COUNT_W{1'b0}}, admitted_i} + {{SLACK_W-1{1'b0}}, frees};
    end
  end

endmodule

`default_nettype wire
