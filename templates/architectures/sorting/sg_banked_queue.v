// sg_banked_queue: one output's queue, in banks that are written in rotation, several at a
// time, and read in the same rotation.
//
// Space is counted from a beat's admission to its exit. Two cycles pass before an admission
// shows in the count, so room_o keeps back two beats for each writer.
`default_nettype none

module sg_banked_queue #(
  parameter integer BANKS      = 4,   // a power of two, 2 or more
  parameter integer WRITERS    = 4,   // the most beats admitted in a cycle; BANKS or fewer
  parameter integer WIDTH      = 8,
  parameter integer DEPTH      = 16,  // beats in each bank, 2 or more
  parameter integer MAX_PACKET = 1
) (
  input  wire                         clk_i,
  input  wire                         rst_i,       // synchronous, active high
  input  wire [$clog2(WRITERS+1)-1:0] admitted_i,  // in the cycle before
  output wire                         room_o,
  output wire                         fits_o,      // room, and for the rest of the longest packet
  input  wire                         write_i,     // lanes_i is to be believed
  input  wire [BANKS*(1+WIDTH)-1:0]   lanes_i,     // {valid, beat} for each bank
  output wire                         out_valid_o,
  input  wire                         out_ready_i,
  output wire [WIDTH-1:0]             out_data_o
);

  localparam COUNT_W = $clog2(WRITERS + 1);
  localparam USED_W  = $clog2(BANKS*DEPTH + 1);
  localparam ROOMY   = BANKS*DEPTH - 2*WRITERS;  // the most that may be in use
  localparam FITTING = ROOMY - (MAX_PACKET - 1);

  wire [BANKS-1:0]         valid;
  wire [BANKS*WIDTH-1:0]   heads;
  reg  [$clog2(BANKS)-1:0] next_q;
  reg  [USED_W-1:0]        used_q;
  wire [31:0]              used   = {{32-USED_W{1'b0}}, used_q};
  wire                     leaves = out_valid_o && out_ready_i;

  genvar b;
  generate
    if (FITTING < 0) begin : gen_too_shallow
      DEPTH_leaves_no_room_for_a_packet u_error ();
    end

    for (b = 0; b < BANKS; b = b + 1) begin : gen_bank
      localparam [31:0] NUMBER = b;

      wire                       unused_ready;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_bank (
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
  assign room_o      = used <= ROOMY;
  assign fits_o      = used <= FITTING;

  always @(posedge clk_i) begin
    if (rst_i) begin
      next_q <= 0;
      used_q <= 0;
    end else begin
      if (leaves) next_q <= next_q + 1'b1;
      used_q <= used_q + {{USED_W-COUNT_W{1'b0}}, admitted_i} - {{USED_W-1{1'b0}}, leaves};
    end
  end

endmodule

`default_nettype wire
