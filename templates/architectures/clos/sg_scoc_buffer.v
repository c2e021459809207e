// sg_scoc_buffer: the packet memory of one SCOC input.
//
// Each packet has a slot of DEPTH beats, and a longer one streams through its slot. One packet is
// written and one is read at a time; they may be the same.
//
// The scheduler needs to know of a packet's end before it comes. So once the last three beats are
// here and the output has room, release_o pulses, and those beats follow without asking again.
`default_nettype none

module sg_scoc_buffer #(
  parameter integer PACKETS = 4,  // slots, 4 or more
  parameter integer DEPTH   = 8,  // a power of two, 4 or more
  parameter integer WIDTH   = 8
) (
  input  wire               clk_i,
  input  wire               rst_i,      // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire [PACKETS-1:0] opened_o,   // one-hot or zero: a packet begins in this slot
  output reg  [PACKETS-1:0] used_o,
  input  wire               start_i,    // two or more cycles after the release_o before
  input  wire [PACKETS-1:0] slot_i,     // the slot to read from the next cycle on
  input  wire               room_i,     // its output can take four beats
  output wire               closing_o,  // at most three beats are left
  output wire               release_o,  // the last one is read within two cycles
  output reg                valid_o,    // a beat, one cycle after it was read
  output reg                last_o,
  output wire [WIDTH-1:0]   data_o
);

  localparam SLOT_W = $clog2(PACKETS);
  localparam BEAT_W = $clog2(DEPTH);

  reg              writing_q, reading_q, released_q;
  reg [SLOT_W-1:0] write_slot_q, read_slot_q;
  reg [BEAT_W:0]   written_q, read_q;  // beats so far; they wrap at twice DEPTH
  reg [BEAT_W:0]   lengths_q[0:PACKETS-1];

  wire [PACKETS-1:0] vacant = ~used_o & (used_o + 1'b1);
  wire [PACKETS-1:0] emptied;
  wire [SLOT_W-1:0]  vacant_slot, start_slot;

  sg_onehot_encoder #(.N(PACKETS)) u_vacant (.onehot_i(vacant), .index_o(vacant_slot));
  sg_onehot_encoder #(.N(PACKETS)) u_start (.onehot_i(slot_i), .index_o(start_slot));

  wire              streaming  = writing_q && reading_q && write_slot_q == read_slot_q;
  wire [BEAT_W:0]   stored     = streaming ? written_q - read_q : written_q;
  wire [BEAT_W:0]   left       = lengths_q[read_slot_q] - read_q;
  wire [SLOT_W-1:0] write_slot = writing_q ? write_slot_q : vacant_slot;
  wire              write      = in_valid_i && in_ready_o;
  wire              read       = reading_q && left != 0 && (released_q || room_i);
  wire              last       = closing_o && left == 1;

  assign in_ready_o = writing_q ? !stored[BEAT_W] : !(&used_o);
  assign opened_o   = vacant & {PACKETS{write && !writing_q}};
  assign closing_o  = reading_q && !streaming && left < 4;
  assign release_o  = read && closing_o && !released_q;

  sg_onehot_decoder #(.N(PACKETS)) u_emptied (.valid_i(read && last), .index_i(read_slot_q), .onehot_o(emptied));

  sg_ram #(.WIDTH(WIDTH), .DEPTH(PACKETS*DEPTH)) u_ram (
    .clk_i        (clk_i),
    .write_i      (write),
    .write_addr_i ({write_slot, written_q[BEAT_W-1:0]}),
    .write_data_i (in_data_i),
    .read_i       (read),
    .read_addr_i  ({read_slot_q, read_q[BEAT_W-1:0]}),
    .read_data_o  (data_o)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      used_o    <= {PACKETS{1'b0}};
      writing_q <= 1'b0;
      written_q <= {BEAT_W+1{1'b0}};
      reading_q <= 1'b0;
    end else begin
      used_o    <= used_o & ~emptied | opened_o;
      reading_q <= start_i || (reading_q && !(read && last));
      if (write) begin
        writing_q <= !in_last_i;
        written_q <= in_last_i ? {BEAT_W+1{1'b0}} : written_q + 1'b1;
      end
    end

    if (write) begin
      write_slot_q          <= write_slot;
      lengths_q[write_slot] <= written_q + 1'b1;
    end

    if (start_i) begin
      read_slot_q <= start_slot;
      read_q      <= {BEAT_W+1{1'b0}};
      released_q  <= 1'b0;
    end else if (read) begin
      read_q     <= read_q + 1'b1;
      released_q <= closing_o;
    end

    valid_o <= !rst_i && read;
    last_o  <= last;
  end

  generate
    if (DEPTH < 4 || DEPTH != 1 << BEAT_W) begin : gen_bad_depth
      DEPTH_must_be_a_power_of_2_from_4 u_error ();
    end
    if (PACKETS < 4) begin : gen_bad_packets
      PACKETS_must_be_at_least_4 u_error ();
    end
  endgenerate

endmodule

`default_nettype wire
