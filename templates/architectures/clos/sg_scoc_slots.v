// sg_scoc_slots: gives each packet that arrives at a SCOC input a slot of DEPTH beats.
//
// A longer packet streams through its slot. A packet is announced with its fourth beat, or with its
// last if that comes sooner, so the scheduler knows at once whether it is short.
`default_nettype none

module sg_scoc_slots #(
  parameter integer PACKETS = 4,  // slots, 4 or more
  parameter integer DEPTH   = 8,  // a power of two, 4 or more
  parameter integer SLOT_W  = $clog2(PACKETS),  // derived
  parameter integer BEAT_W  = $clog2(DEPTH)     // derived
) (
  input  wire                      clk_i,
  input  wire                      rst_i,       // synchronous, active high
  input  wire                      in_valid_i,
  output wire                      in_ready_o,
  input  wire                      in_last_i,
  output wire                      write_o,     // a beat is stored
  output reg  [SLOT_W-1:0]         slot_o,      // in this slot
  output reg  [BEAT_W-1:0]         beat_o,      // at this place
  output wire                      announce_o,
  output reg                       writing_o,   // the packet in slot_o has begun
  output reg  [PACKETS*BEAT_W-1:0] finals_o,    // the place of each slot's latest beat
  input  wire                      drained_i,   // a beat of the packet being written is read
  input  wire [PACKETS-1:0]        emptied_i,
  output wire                      roomy_o      // three more packets can begin
);

  localparam [BEAT_W-1:0] FOURTH = 3;

  reg [PACKETS-1:0] free_q;    // without slot_o
  reg [BEAT_W:0]    stored_q;  // the beats in slot_o
  reg               placed_q;  // there is a slot_o
  reg               announced_q, drained_q;

  wire [PACKETS-1:0] past_free;
  wire [PACKETS-1:0] vacant = free_q & ~past_free;
  wire [SLOT_W-1:0]  vacant_slot;

  sg_any_below #(.N(PACKETS)) u_past_free (.bits_i(free_q), .below_o(past_free));
  sg_onehot_encoder #(.N(PACKETS)) u_vacant (.onehot_i(vacant), .index_o(vacant_slot));

  wire ends    = write_o && in_last_i;
  wire moves   = ends || !placed_q;
  wire drained = drained_q && writing_o;

  wire [PACKETS-1:0] second = free_q & past_free;

  assign in_ready_o = placed_q && !stored_q[BEAT_W];
  assign write_o    = in_valid_i && in_ready_o;
  assign announce_o = write_o && !announced_q && (in_last_i || beat_o == FOURTH);
  assign roomy_o    = placed_q && |(writing_o ? second & (second - 1'b1) : second);

  always @(posedge clk_i) begin
    if (rst_i) begin
      free_q   <= {PACKETS{1'b1}} << 1;
      slot_o   <= {SLOT_W{1'b0}};
      placed_q <= 1'b1;
    end else begin
      free_q <= free_q & ~(vacant & {PACKETS{moves}}) | emptied_i;
      if (moves) {placed_q, slot_o} <= {|free_q, vacant_slot};
    end

    if (rst_i || ends) begin
      beat_o      <= {BEAT_W{1'b0}};
      stored_q    <= {BEAT_W+1{1'b0}};
      writing_o   <= 1'b0;
      announced_q <= 1'b0;
    end else begin
      if (write_o)            beat_o   <= beat_o + 1'b1;
      if (write_o != drained) stored_q <= stored_q + {{BEAT_W{drained}}, 1'b1};
      writing_o   <= writing_o || write_o;
      announced_q <= announced_q || announce_o;
    end

    drained_q <= drained_i;
  end

  genvar p;
  generate
    for (p = 0; p < PACKETS; p = p + 1) begin : gen_slot
      localparam [SLOT_W-1:0] SLOT = p;

      always @(posedge clk_i) if (write_o && slot_o == SLOT) finals_o[p*BEAT_W +: BEAT_W] <= beat_o;
    end

    if (DEPTH < 4 || DEPTH != 1 << BEAT_W) begin : gen_bad_depth
      DEPTH_must_be_a_power_of_2_from_4 u_error ();
    end
    if (PACKETS < 4) begin : gen_bad_packets
      PACKETS_must_be_at_least_4 u_error ();
    end
  endgenerate

endmodule

`default_nettype wire
