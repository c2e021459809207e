// sg_uplink_hash: sends a packet for any uplink to the one that a hash names, and adds no cycle.
//
// From section 7.8.2 of Scott, Abts, Kim and Dally, "The BlackWidow High-Radix Clos Network",
// 2006: the XOR of the input, the destination and up to eight bits of an address, modulo the
// number of uplinks. The address is in a packet's first beat.
`default_nettype none

module sg_uplink_hash #(
  parameter integer PORT      = 0,
  parameter integer FIRST     = 2,  // the lowest uplink
  parameter integer UPLINKS   = 2,
  parameter integer DEST_W    = 2,
  parameter integer PAYLOAD_W = 8,
  parameter integer OFFSET    = 0,  // the address's place in the payload
  parameter integer BITS      = 8
) (
  input  wire                 clk_i,
  input  wire                 rst_i,   // synchronous, active high
  input  wire                 enable_i,
  input  wire                 beat_i,  // a beat moves
  input  wire                 last_i,
  input  wire [PAYLOAD_W-1:0] payload_i,
  input  wire [DEST_W-1:0]    dest_i,
  output wire [DEST_W-1:0]    dest_o
);

  localparam HASH_W = DEST_W + 8;

  localparam [31:0]       NUMBER = PORT, LOWEST = FIRST, COUNT = UPLINKS;
  localparam [HASH_W-1:0] USED   = ~({HASH_W{1'b1}} << BITS);

  reg              inside_q;  // past a packet's first beat
  reg [DEST_W-1:0] dest_q;

  wire [HASH_W+PAYLOAD_W-1:0] address = {{HASH_W{1'b0}}, payload_i} >> OFFSET;
  wire [HASH_W-1:0]           hash    = address[HASH_W-1:0] & USED ^ NUMBER[HASH_W-1:0] ^ {8'd0, dest_i};
  wire [HASH_W-1:0]           uplink  = LOWEST[HASH_W-1:0] + hash % COUNT[HASH_W-1:0];

  assign dest_o = inside_q ? dest_q : enable_i && dest_i >= LOWEST[DEST_W-1:0] ? uplink[DEST_W-1:0] : dest_i;

  always @(posedge clk_i) begin
    if (rst_i)       inside_q <= 1'b0;
    else if (beat_i) inside_q <= !last_i;
    dest_q <= dest_o;
  end

  wire unused = ^{address, uplink};

endmodule

`default_nettype wire
