// sg_queue_room: says what more a queue can take, from how much it holds.
//
// The queue has RESERVED words to itself, may borrow from a pool beyond that,
// and never holds more than LIMIT. A private queue has LIMIT = RESERVED and no pool.
//
// status_o is for a source outside the fabric. It keeps a margin for the three
// beats that can be on their way, so MAX_PACKET beats that start in the cycle
// after status_o was high are taken without a stall. A queue too small for that
// margin reports room while it is empty.
`default_nettype none

module sg_queue_room #(
  parameter integer RESERVED   = 16,
  parameter integer LIMIT      = RESERVED,
  parameter integer MAX_PACKET = 1,
`ifndef WITHOUT_EARLY
  parameter integer EARLY      = 1,  // fits_o is worked out a cycle before, and so sees a read a cycle late
`endif
  parameter integer LEVEL_W    = $clog2(LIMIT + 1),  // derived
  parameter integer POOL_W     = 1
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire [LEVEL_W-1:0] level_i,  // beats in the queue
  input  wire [POOL_W-1:0]  pool_i,   // free words in the pool
`ifndef WITHOUT_EARLY
  input  wire               write_i,
  input  wire               borrow_i, // a write to any queue takes a word from the pool
`endif
  output wire               room_o,   // for one beat
  output wire               fits_o,   // for MAX_PACKET beats
  output reg                status_o
);

  localparam IN_FLIGHT = 3;

  wire signed [31:0] level = {{(32-LEVEL_W){1'b0}}, level_i};
  wire signed [31:0] pool  = {{(32-POOL_W){1'b0}}, pool_i};

  localparam AHEAD = MAX_PACKET + IN_FLIGHT;

  wire takes_packet = level <= RESERVED - MAX_PACKET || (level <= LIMIT - MAX_PACKET && pool >= MAX_PACKET);
  wire takes_ahead  = level <= RESERVED - AHEAD || (level <= LIMIT - AHEAD && pool >= AHEAD);

  // The level never passes the limit, so it has all the limit's bits only when it is there.
  assign room_o = (level & LIMIT) != LIMIT && (LIMIT == RESERVED || level < RESERVED || pool != 0);
`ifndef WITHOUT_EARLY

  // The writes come late in the cycle, so they only choose among answers.
  wire owns   = write_i ? level < RESERVED - MAX_PACKET : level <= RESERVED - MAX_PACKET;
  wire may    = write_i ? level < LIMIT - MAX_PACKET : level <= LIMIT - MAX_PACKET;
  wire pooled = borrow_i ? pool > MAX_PACKET : pool >= MAX_PACKET;
  reg  fits_q;

  always @(posedge clk_i) fits_q <= rst_i || owns || may && pooled;

  assign fits_o = MAX_PACKET == 1 ? room_o : EARLY != 0 ? fits_q : takes_packet;
`else
  assign fits_o = MAX_PACKET == 1 ? room_o : takes_packet;
`endif

  always @(posedge clk_i) begin
    status_o <= rst_i || level == 0 || takes_ahead;
  end

endmodule

`default_nettype wire
