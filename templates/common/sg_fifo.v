// sg_fifo: a first-in, first-out queue of exactly DEPTH beats.
//
// It takes and gives one beat per cycle (with DEPTH = 1, one every other cycle).
// Every output depends on registers only, so a full queue refuses a beat even
// in a cycle in which one leaves.
//
// Up to 4 beats are kept in registers, with a latency of one cycle. A deeper
// queue is a block RAM, with a latency of two.
//
// Block RAMs are commonly a multiple of 16 bits wide. The top bits of a beat that
// overhang such a multiple wait in shift registers, if they come to 64 bits or fewer
// in all. So neither a flag beside the data nor a queue of flags costs a block RAM.
`default_nettype none

module sg_fifo #(
  parameter integer WIDTH    = 8,
  parameter integer DEPTH    = 2,  // beats, 1 or more
  parameter integer CREDITED = 0   // the writer never offers a beat to a full queue
) (
  input  wire                       clk_i,
  input  wire                       rst_i,   // synchronous, active high
  input  wire                       in_valid_i,
  output wire                       in_ready_o,
  input  wire [WIDTH-1:0]           in_data_i,
  output wire                       out_valid_o,
  input  wire                       out_ready_i,
  output wire [WIDTH-1:0]           out_data_o,
  output wire [$clog2(DEPTH+1)-1:0] level_o  // beats taken and not yet given
);

  localparam LEVEL_W = $clog2(DEPTH + 1);

  localparam [LEVEL_W-1:0] ONE = 1;

  wire push = in_valid_i && (CREDITED != 0 || in_ready_o);
  wire pop  = out_valid_o && out_ready_i;

  // Gauge: the fill is level_q.
  reg [LEVEL_W-1:0] level_q;

  always @(posedge clk_i) begin
    if (rst_i)            level_q <= {LEVEL_W{1'b0}};
    else if (push != pop) level_q <= level_q + (pop ? {LEVEL_W{1'b1}} : ONE);
  end

  assign level_o = level_q;

  genvar b;
  generate
    if (DEPTH < 1) begin : gen_bad_depth
      DEPTH_must_be_at_least_1 u_error ();

    end else if (DEPTH <= 4) begin : gen_registers
      sg_register_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_registers (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i),
        .in_ready_o  (in_ready_o),
        .in_data_i   (in_data_i),
        .out_valid_o (out_valid_o),
        .out_ready_i (out_ready_i),
        .out_data_o  (out_data_o)
      );

    end else begin : gen_memory
      localparam ADDR_W = $clog2(DEPTH);
      localparam LAST   = DEPTH - 1;
      localparam RAM_W  = WIDTH % 16 * DEPTH <= 64 ? WIDTH - WIDTH % 16 : WIDTH;

      reg  ready_q;
      reg  valid_q;  // the read register holds the oldest beat
      wire stored;   // there is a beat that has not been read

      wire read = stored && (out_ready_i || !valid_q);

      always @(posedge clk_i) begin
        if (rst_i) begin
          ready_q <= 1'b1;
          valid_q <= 1'b0;
        end else begin
          ready_q <= pop || (ready_q && !(push && level_q == LAST[LEVEL_W-1:0]));
          valid_q <= stored || (valid_q && !out_ready_i);
        end
      end

      if (RAM_W > 0) begin : gen_ram
        reg [ADDR_W-1:0] write_q;
        reg [ADDR_W-1:0] read_q;

        wire write_wraps = DEPTH != 2**ADDR_W && write_q == LAST[ADDR_W-1:0];
        wire read_wraps  = DEPTH != 2**ADDR_W && read_q == LAST[ADDR_W-1:0];

        always @(posedge clk_i) begin
          if (rst_i) begin
            write_q <= {ADDR_W{1'b0}};
            read_q  <= {ADDR_W{1'b0}};
          end else begin
            if (push) write_q <= write_wraps ? {ADDR_W{1'b0}} : write_q + 1'b1;
            if (read) read_q  <= read_wraps ? {ADDR_W{1'b0}} : read_q + 1'b1;
          end
        end

        sg_ram #(.WIDTH(RAM_W), .DEPTH(DEPTH)) u_memory (
          .clk_i        (clk_i),
          .write_i      (push),
          .write_addr_i (write_q),
          .write_data_i (in_data_i[RAM_W-1:0]),
          .read_i       (read),
          .read_addr_i  (read_q),
          .read_data_o  (out_data_o[RAM_W-1:0])
        );
      end

      if (RAM_W == WIDTH) begin : gen_no_overhang
        reg stored_q;

        always @(posedge clk_i)
          stored_q <= !rst_i && (push || (stored_q && !(read && level_q == (valid_q ? ONE << 1 : ONE))));

        assign stored = stored_q;

      end else begin : gen_overhang
        reg [ADDR_W:0] oldest_q;  // its place in the shift registers; -1 if there is none

        always @(posedge clk_i) oldest_q <= rst_i ? {ADDR_W+1{1'b1}} : oldest_q + {{ADDR_W{read && !push}}, read != push};

        assign stored = !oldest_q[ADDR_W];

        for (b = RAM_W; b < WIDTH; b = b + 1) begin : gen_bit
          reg [DEPTH-1:0] bits_q;  // the newest is in place 0
          reg             bit_q;

          always @(posedge clk_i) begin
            if (push) bits_q <= {bits_q[DEPTH-2:0], in_data_i[b]};
            if (read) bit_q  <= bits_q[oldest_q[ADDR_W-1:0]];
          end

          assign out_data_o[b] = bit_q;
        end
      end

      assign in_ready_o  = ready_q;
      assign out_valid_o = valid_q;
    end
  endgenerate

endmodule

`default_nettype wire
