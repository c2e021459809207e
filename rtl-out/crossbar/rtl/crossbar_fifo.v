// crossbar_fifo: a first-in, first-out queue of exactly DEPTH beats.
//
// It takes and gives one beat per cycle (with DEPTH = 1, one every other cycle).
// Every output depends on registers only, so a full queue refuses a beat even
// in a cycle in which one leaves.
//
// Up to 4 beats are kept in registers, with a latency of one cycle. A deeper
// queue is a block RAM, with a latency of two.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar_fifo #(
  parameter WIDTH = 8,
  parameter DEPTH = 2   // beats, 1 or more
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
  localparam ADDR_W  = DEPTH > 1 ? $clog2(DEPTH) : 1;

  localparam [LEVEL_W-1:0] ONE = 1;

  wire push = in_valid_i && in_ready_o;
  wire pop  = out_valid_o && out_ready_i;

  reg [LEVEL_W-1:0] level_q;

  always @(posedge clk_i) begin
    if (rst_i)            level_q <= {LEVEL_W{1'b0}};
    else if (push != pop) level_q <= level_q + (pop ? {LEVEL_W{1'b1}} : ONE);
  end

  assign level_o = level_q;

  generate
    if (DEPTH < 1) begin : gen_bad_depth
      DEPTH_must_be_at_least_1 u_error ();

    end else if (DEPTH <= 4) begin : gen_registers
      // A new beat enters at place 0 and moves the others up, so out_ready_i
      // never reaches the wide registers.
      localparam [DEPTH-1:0] FIRST = 1;

      reg  [DEPTH*WIDTH-1:0] beats_q;
      reg  [DEPTH-1:0]       used_q;  // ones from place 0 up to the oldest beat
      reg  [ADDR_W-1:0]      oldest;
      wire [DEPTH-1:0]       grown  = used_q << 1 | FIRST;
      wire [DEPTH-1:0]       shrunk = used_q >> 1;

      integer place;
      always @(posedge clk_i) begin
        if (rst_i) used_q <= {DEPTH{1'b0}};
        else       used_q <= shrunk | (used_q & {DEPTH{push || !out_ready_i}})
                                    | (grown & {DEPTH{push && !pop}});
        if (push) begin
          beats_q[0 +: WIDTH] <= in_data_i;
          for (place = 1; place < DEPTH; place = place + 1) begin
            beats_q[place*WIDTH +: WIDTH] <= beats_q[(place-1)*WIDTH +: WIDTH];
          end
        end
      end

      integer n;
      always @* begin
        oldest = {ADDR_W{1'b0}};
        for (n = 0; n < DEPTH; n = n + 1) if (used_q[n]) oldest = n[ADDR_W-1:0];
      end

      crossbar_mux #(.N(DEPTH), .WIDTH(WIDTH)) u_read (
        .data_i  (beats_q),
        .index_i (oldest),
        .data_o  (out_data_o)
      );

      assign in_ready_o  = !used_q[DEPTH-1];
      assign out_valid_o = used_q[0];

    end else begin : gen_memory
      localparam LAST = DEPTH - 1;

      reg [ADDR_W-1:0] write_q;
      reg [ADDR_W-1:0] read_q;
      reg              ready_q;
      reg              valid_q;   // the memory's read register holds the oldest beat
      reg              stored_q;  // the memory holds a beat that has not been read

      wire read = stored_q && (out_ready_i || !valid_q);

      function [ADDR_W-1:0] after(input [ADDR_W-1:0] addr);
        after = DEPTH != 2**ADDR_W && addr == LAST[ADDR_W-1:0] ? {ADDR_W{1'b0}} : addr + 1'b1;
      endfunction

      always @(posedge clk_i) begin
        if (rst_i) begin
          write_q  <= {ADDR_W{1'b0}};
          read_q   <= {ADDR_W{1'b0}};
          ready_q  <= 1'b1;
          valid_q  <= 1'b0;
          stored_q <= 1'b0;
        end else begin
          if (push) write_q <= after(write_q);
          if (read) read_q  <= after(read_q);
          ready_q  <= pop || (ready_q && !(push && level_q == LAST[LEVEL_W-1:0]));
          valid_q  <= stored_q || (valid_q && !out_ready_i);
          stored_q <= push || (stored_q && !(read && level_q == (valid_q ? ONE << 1 : ONE)));
        end
      end

      crossbar_ram #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_memory (
        .clk_i        (clk_i),
        .write_i      (push),
        .write_addr_i (write_q),
        .write_data_i (in_data_i),
        .read_i       (read),
        .read_addr_i  (read_q),
        .read_data_o  (out_data_o)
      );

      assign in_ready_o  = ready_q;
      assign out_valid_o = valid_q;
    end
  endgenerate

endmodule

`default_nettype wire
