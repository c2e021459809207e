// sg_crosspoint: the buffer between one row and one column of a buffered crossbar.
//
// It has no ready signal: the row writes against credits, and gets one back in
// the cycle after a beat is taken. The column sees the oldest beat's flags at
// once, and its data in the cycle after it takes it. The memory has DEPTH words,
// rounded up to a power of two. With FAST it has at least one more, so the next word is always free
// and is written in every cycle: a block RAM's write enable is slow to reach.
//
// Flags that are too many for flip-flops share the data's memory, if that has a
// spare bit and the beat is narrow enough to be fetched early into registers.
`default_nettype none

module sg_crosspoint #(
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 16,  // beats, 1 or more
  parameter integer FAST  = 0    // 1: see above, and sg_packet_ends
) (
  input  wire             clk_i,
  input  wire             rst_i,    // synchronous, active high
  input  wire             write_i,
  input  wire             last_i,
  input  wire [WIDTH-1:0] data_i,
  output reg              credit_o,
  output wire             valid_o,  // there is a beat
  output wire             more_o,   // its packet goes on; without valid_o, that of the beat before
  input  wire             take_i,   // the beat leaves, if there is one
  input  wire             read_i,   // high with take_i; while it is low, data_o holds
  output wire [WIDTH-1:0] data_o
);

  wire taken = take_i && valid_o;

  always @(posedge clk_i) credit_o <= !rst_i && taken;

  generate
    if (DEPTH > 128 && WIDTH % 16 != 0 && WIDTH < 64) begin : gen_together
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

    end else begin : gen_apart
      localparam ADDR_W = DEPTH + FAST > 1 ? $clog2(DEPTH + FAST) : 1;

      localparam [ADDR_W-1:0] ZERO = 0;
      localparam [ADDR_W-1:0] ONE  = 1;

      reg [ADDR_W-1:0] write_q;
      reg [ADDR_W-1:0] read_q;

      reg [ADDR_W-1:0] carries;  // the bits of read_q that the next step turns over

      integer n;
      always @* for (n = 0; n < ADDR_W; n = n + 1) carries[n] = &(read_q | {ADDR_W{1'b1}} << n);

      // A sum and gates instead of enables, which an FPGA reaches slowly; taken is too late for a carry chain.
      always @(posedge clk_i) begin
        write_q <= rst_i ? ZERO : write_q + (write_i ? ONE : ZERO);
        read_q  <= rst_i ? ZERO : read_q ^ carries & {ADDR_W{taken}};
      end

      sg_packet_ends #(.DEPTH(DEPTH), .FAST(FAST)) u_ends (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .write_i (write_i),
        .last_i  (last_i),
        .take_i  (take_i),
        .valid_o (valid_o),
        .more_o  (more_o)
      );

      sg_ram #(.WIDTH(WIDTH), .DEPTH(2**ADDR_W)) u_memory (
        .clk_i        (clk_i),
        .write_i      (FAST != 0 || write_i),
        .write_addr_i (write_q),
        .write_data_i (data_i),
        .read_i       (read_i),
        .read_addr_i  (read_q),
        .read_data_o  (data_o)
      );
    end
  endgenerate

endmodule

`default_nettype wire
