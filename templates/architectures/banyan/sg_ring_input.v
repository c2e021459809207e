// sg_ring_input: one input of sg_ring_switch: a FIFO, and the packets that it is sending,
// has a grant for, and is asking for.
//
// Addresses wait in a queue of their own, so the next packet can compete while this one
// crosses. A granted packet starts when neither its input nor its output is in use.
`default_nettype none

module sg_ring_input #(
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer WIDTH   = 8,
  parameter integer DEPTH   = 16
) (
  input  wire               clk_i,
  input  wire               rst_i,       // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [DEST_W-1:0]  in_dest_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire               req_o,       // to the ring
  output wire [DEST_W-1:0]  req_dest_o,
  input  wire               gnt_i,
  output wire [OUTPUTS-1:0] promised_o,  // the output of a grant that has not started
  input  wire [OUTPUTS-1:0] promised_i,  // the same of all inputs
  output wire [OUTPUTS-1:0] holds_o,     // the output that it uses in this cycle
  input  wire [OUTPUTS-1:0] busy_i,      // an input's packet goes on from the cycle before
  output wire               goes_on_o,   // this one's will in the next
  input  wire [OUTPUTS-1:0] room_i,
  output wire               moves_o,     // a beat leaves; it is on the pins below in the next cycle
  output reg                valid_o,
  output reg  [DEST_W-1:0]  dest_o,
  output reg                last_o,
  output reg  [WIDTH-1:0]   data_o
);

  localparam ADDRESSES = 4;

  wire                       beat_room, address_room, waiting, addressed, last;
  wire                       taken, blocked, room;
  wire [WIDTH-1:0]           data;
  wire [$clog2(DEPTH+1)-1:0] unused_level;
  reg                        inside_q, granted_q, sending_q;
  reg  [DEST_W-1:0]          granted_dest_q;

  wire              starts  = granted_q && !sending_q && !blocked;
  wire              sending = sending_q || starts;
  wire [DEST_W-1:0] dest    = sending_q ? dest_o : granted_dest_q;

  assign in_ready_o = beat_room && (inside_q || address_room);
  assign req_o      = addressed && (!granted_q || starts) && !taken;
  assign moves_o    = sending && waiting && room;
  assign goes_on_o  = sending && !(moves_o && last);

  sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_beats (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i && in_ready_o),
    .in_ready_o  (beat_room),
    .in_data_i   ({in_last_i, in_data_i}),
    .out_valid_o (waiting),
    .out_ready_i (moves_o),
    .out_data_o  ({last, data}),
    .level_o     (unused_level)
  );

  sg_register_fifo #(.WIDTH(DEST_W), .DEPTH(ADDRESSES)) u_addresses (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i && in_ready_o && !inside_q),
    .in_ready_o  (address_room),
    .in_data_i   (in_dest_i),
    .out_valid_o (addressed),
    .out_ready_i (gnt_i),
    .out_data_o  (req_dest_o)
  );

  sg_mux #(.N(OUTPUTS), .WIDTH(1)) u_taken   (.data_i(promised_i), .index_i(req_dest_o),     .data_o(taken));
  sg_mux #(.N(OUTPUTS), .WIDTH(1)) u_blocked (.data_i(busy_i),     .index_i(granted_dest_q), .data_o(blocked));
  sg_mux #(.N(OUTPUTS), .WIDTH(1)) u_room    (.data_i(room_i),     .index_i(dest),           .data_o(room));

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_promised (
    .valid_i  (granted_q && !starts),
    .index_i  (granted_dest_q),
    .onehot_o (promised_o)
  );

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_holds (.valid_i(sending), .index_i(dest), .onehot_o(holds_o));

  always @(posedge clk_i) begin
    if (rst_i)                         inside_q <= 1'b0;
    else if (in_valid_i && in_ready_o) inside_q <= !in_last_i;

    granted_q <= !rst_i && (gnt_i || (granted_q && !starts));
    sending_q <= !rst_i && goes_on_o;
    valid_o   <= !rst_i && moves_o;

    if (gnt_i) granted_dest_q <= req_dest_o;
    {dest_o, last_o, data_o} <= {dest, last, data};
  end

endmodule

`default_nettype wire
