// sg_crosspoint: the buffer between one row and one column of a buffered crossbar, with a queue for
// each class.
//
// It has no ready signal: the row writes against credits, and gets one back in
// the cycle after a beat is taken. The column sees the oldest beat's flags at
// once, and its data in the cycle after it takes it. The memory has DEPTH words for each class,
// rounded up to a power of two. With FAST it has at least one more, so the next word is always free
// and is written in every cycle: a block RAM's write enable is slow to reach.
//
// Flags that are too many for flip-flops share the data's memory, if that has a
// spare bit and the beat is narrow enough to be fetched early into registers.
`default_nettype none

module sg_crosspoint #(
  parameter integer WIDTH   = 8,
  parameter integer DEPTH   = 16,  // beats, 1 or more
  parameter integer CLASSES = 1,
  parameter integer FAST    = 0    // 1: see above, and sg_packet_ends
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire [CLASSES-1:0] write_i,  // one-hot or zero
  input  wire               last_i,
  input  wire [WIDTH-1:0]   data_i,
  output reg  [CLASSES-1:0] credit_o,
  output wire [CLASSES-1:0] valid_o,  // there is a beat
  output wire [CLASSES-1:0] next_o,   // with several classes: valid_o in the next cycle
  output wire [CLASSES-1:0] more_o,   // its packet goes on; without valid_o, that of the beat before
  input  wire [CLASSES-1:0] class_i,  // one-hot: the only one that take_i may name
  input  wire [CLASSES-1:0] take_i,   // the beat leaves, if there is one
  input  wire               read_i,   // high with take_i; while it is low, data_o holds
  output wire [WIDTH-1:0]   data_o
);

  wire [CLASSES-1:0] taken = take_i & valid_o;

  always @(posedge clk_i) credit_o <= rst_i ? {CLASSES{1'b0}} : taken;

  genvar c;
  generate
    if (CLASSES == 1 && DEPTH > 128 && WIDTH % 16 != 0 && WIDTH < 64) begin : gen_together
      wire unused_ready;

      sg_prefetch_fifo #(.HEADER_W(1), .WIDTH(WIDTH), .DEPTH(DEPTH)) u_beats (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i),
        .in_ready_o  (unused_ready),
        .in_header_i (!last_i),
        .in_data_i   (data_i),
        .run_i       (read_i),
        .valid_o     (valid_o),
        .header_o    (more_o),
        .take_i      (take_i),
        .data_o      (data_o)
      );

      assign next_o = class_i;

    end else begin : gen_apart
      localparam PLACE_W = DEPTH + FAST > 1 ? $clog2(DEPTH + FAST) : 1;
      localparam ADDR_W  = $clog2(CLASSES) + PLACE_W;

      localparam [PLACE_W-1:0] ZERO  = 0;
      localparam [PLACE_W-1:0] ONE   = 1;
      localparam [CLASSES-1:0] FIRST = 1;

      wire [CLASSES*ADDR_W-1:0] tails, heads;
      wire [ADDR_W-1:0]         tail, head;

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        localparam [ADDR_W-1:0] BASE = c << PLACE_W;

        reg [PLACE_W-1:0] write_q;
        reg [PLACE_W-1:0] read_q;
        reg [PLACE_W-1:0] carries;  // the bits of read_q that the next step turns over

        integer n;
        always @* for (n = 0; n < PLACE_W; n = n + 1) carries[n] = &(read_q | {PLACE_W{1'b1}} << n);

        // A sum and gates instead of enables, which an FPGA reaches slowly; taken is too late for a carry chain.
        always @(posedge clk_i) begin
          write_q <= rst_i ? ZERO : write_q + (write_i[c] ? ONE : ZERO);
          read_q  <= rst_i ? ZERO : read_q ^ carries & {PLACE_W{taken[c]}};
        end

        assign tails[c*ADDR_W +: ADDR_W] = BASE | {{ADDR_W-PLACE_W{1'b0}}, write_q};
        assign heads[c*ADDR_W +: ADDR_W] = BASE | {{ADDR_W-PLACE_W{1'b0}}, read_q};

        sg_packet_ends #(.DEPTH(DEPTH), .FAST(FAST)) u_ends (
          .clk_i   (clk_i),
          .rst_i   (rst_i),
          .write_i (write_i[c]),
          .last_i  (last_i),
          .take_i  (take_i[c]),
          .next_o  (next_o[c]),
          .valid_o (valid_o[c]),
          .more_o  (more_o[c])
        );
      end

      wire [CLASSES-1:0] written = |(write_i >> 1) ? write_i & ~FIRST : FIRST;

      sg_onehot_mux #(.N(CLASSES), .WIDTH(ADDR_W)) u_tail (.data_i(tails), .select_i(written), .data_o(tail));
      sg_onehot_mux #(.N(CLASSES), .WIDTH(ADDR_W)) u_head (.data_i(heads), .select_i(class_i), .data_o(head));

      sg_ram #(.WIDTH(WIDTH), .DEPTH(CLASSES << PLACE_W)) u_memory (
        .clk_i        (clk_i),
        .write_i      (FAST != 0 || |write_i),
        .write_addr_i (tail),
        .write_data_i (data_i),
        .read_i       (read_i),
        .read_addr_i  (head),
        .read_data_o  (data_o)
      );
    end
  endgenerate

endmodule

`default_nettype wire
