// sg_scoc_transfer: sends the packets of a SCOC input, one at a time, from its own copy of the slots.
//
// The scheduler needs to know of a packet's end before it comes. So release_o pulses when the last
// six beats are here and the output has room, and those follow without asking again. A short packet
// is released as it starts. The first beat is read two cycles after start_i.
`default_nettype none

module sg_scoc_transfer #(
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer WIDTH   = 8,
  parameter integer PACKETS = 4,
  parameter integer DEPTH   = 8,
  parameter integer SLOT_W  = $clog2(PACKETS),  // derived
  parameter integer BEAT_W  = $clog2(DEPTH)     // derived
) (
  input  wire                      clk_i,
  input  wire                      rst_i,         // synchronous, active high
  input  wire                      write_i,       // see sg_scoc_slots, down to emptied_o
  input  wire [SLOT_W-1:0]         write_slot_i,
  input  wire [BEAT_W-1:0]         write_beat_i,
  input  wire [WIDTH-1:0]          write_data_i,
  input  wire                      writing_i,
  input  wire [PACKETS*BEAT_W-1:0] finals_i,
  output wire                      drained_o,
  output wire [PACKETS-1:0]        emptied_o,
  input  wire                      start_i,       // four or more cycles after the release_o before
  input  wire [SLOT_W-1:0]         slot_i,
  input  wire [DEST_W-1:0]         dest_i,
  input  wire                      short_i,       // the packet has four beats at most
  input  wire [OUTPUTS-1:0]        room_i,        // the output can take six beats more than are on their way
  output wire                      release_o,
  output reg                       engaged_o,     // from start_i to the cycle after release_o
  output wire                      soon_o,        // not in the next cycle
  output reg                       valid_o,       // a beat, one cycle after it was read
  output reg                       last_o,
  output wire [WIDTH-1:0]          data_o
);

  localparam LEFT_W = BEAT_W + 2;

  localparam [LEFT_W-1:0] CLOSING = 6;

  reg [SLOT_W-1:0] slot_q, read_slot_q;
  reg [DEST_W-1:0] dest_q;
  reg [BEAT_W-1:0] read_beat_q;
  reg [LEFT_W-1:0] left_q;      // the beats that can be read, less one
  reg [3:0]        releases_q;  // release_o, one to four cycles ago
  reg              open_q;      // more beats are to come
  reg              loading_q, released_q, wrote_q, room_q;

  wire [BEAT_W-1:0] final_beat;

  sg_mux #(.N(PACKETS), .WIDTH(BEAT_W)) u_final (.data_i(finals_i), .index_i(slot_q), .data_o(final_beat));
  sg_onehot_decoder #(.N(PACKETS)) u_emptied (.valid_i(releases_q[3]), .index_i(slot_q), .onehot_o(emptied_o));

  wire read    = !left_q[LEFT_W-1] && (released_q || room_q);
  wire added   = wrote_q && open_q;
  wire closing = room_q && !released_q && !open_q && left_q < CLOSING;

  assign release_o = closing || (start_i && short_i);
  assign soon_o    = !engaged_o || releases_q[0];
  assign drained_o = read && open_q && writing_i;

  sg_ram #(.WIDTH(WIDTH), .DEPTH(PACKETS*DEPTH)) u_ram (
    .clk_i        (clk_i),
    .write_i      (write_i),
    .write_addr_i ({write_slot_i, write_beat_i}),
    .write_data_i (write_data_i),
    .read_i       (read),
    .read_addr_i  ({read_slot_q, read_beat_q}),
    .read_data_o  (data_o)
  );

  always @(posedge clk_i) begin
    if (start_i) {slot_q, dest_q} <= {slot_i, dest_i};

    if (loading_q)  {read_slot_q, read_beat_q} <= {slot_q, {BEAT_W{1'b0}}};
    else if (read)  read_beat_q <= read_beat_q + 1'b1;

    if (rst_i) begin
      left_q     <= {LEFT_W{1'b1}};
      open_q     <= 1'b0;
      released_q <= 1'b1;
    end else if (loading_q) begin
      left_q     <= {2'b00, final_beat};
      open_q     <= writing_i && write_slot_i == slot_q;
      released_q <= releases_q[0];
    end else begin
      if (added != read) left_q <= left_q + {{LEFT_W-1{!added}}, 1'b1};
      open_q     <= open_q && writing_i;
      released_q <= released_q || closing;
    end

    releases_q <= rst_i ? 4'd0 : {releases_q[2:0], release_o};
    engaged_o  <= !rst_i && (start_i || !soon_o);
    loading_q  <= !rst_i && start_i;
    valid_o    <= !rst_i && read;
    last_o     <= !open_q && left_q == 0;
    wrote_q    <= write_i;
    room_q     <= room_i[dest_q];
  end

endmodule

`default_nettype wire
