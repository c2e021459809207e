// sg_scoc_input: one SCOC input: its packets, its oldest-first arbiter, and its transfers.
//
// It lists its packets instead of keeping a queue for each output, so its size follows PACKETS.
// The packet of an accepted grant leaves the list in the next cycle, so two accepts are at least
// three cycles apart.
`default_nettype none

module sg_scoc_input #(
  parameter integer OUTPUTS   = 4,
  parameter integer DEST_W    = 2,
  parameter integer WIDTH     = 8,
  parameter integer PACKETS   = 4,  // 4 or more
  parameter integer DEPTH     = 8,
  parameter integer TRANSFERS = 1,  // packets that it sends at once
  parameter integer STATUS    = 0   // status_o is wanted
) (
  input  wire                       clk_i,
  input  wire                       rst_i,          // synchronous, active high
  input  wire                       in_valid_i,
  output wire                       in_ready_o,
  input  wire                       in_last_i,
  input  wire [DEST_W-1:0]          in_dest_i,
  input  wire [WIDTH-1:0]           in_data_i,
  output reg  [OUTPUTS-1:0]         status_o,       // a packet for that output is welcome
  output wire [OUTPUTS-1:0]         wanted_o,       // the outputs of the packets that wait
  output wire [OUTPUTS-1:0]         oldest_o,       // that of the oldest
  output wire                       soon_o,         // it should be able to accept in two cycles
  output wire                       next_o,         // it can in the next, unless it does now
  input  wire [OUTPUTS-1:0]         grants_i,       // the grants that it may use
  output wire [DEST_W-1:0]          choice_o,       // the one for its oldest such packet
  output wire [TRANSFERS-1:0]       transfer_o,     // one-hot: the transfer that would send it
  input  wire                       accept_i,
  output wire                       oldest_goes_o,  // in the cycle after: that was the oldest of all
  input  wire [OUTPUTS-1:0]         room_i,         // see sg_scoc_transfer for this and the rest
  output wire [TRANSFERS-1:0]       release_o,
  output wire [TRANSFERS-1:0]       valid_o,
  output wire [TRANSFERS-1:0]       last_o,
  output wire [TRANSFERS*WIDTH-1:0] data_o
);

  localparam SLOT_W = $clog2(PACKETS);
  localparam BEAT_W = $clog2(DEPTH);

  // A queue reports room while it has less than a quarter of the slots.
  localparam SHARE = STATUS != 0 ? PACKETS / 4 : 1;

  reg [TRANSFERS-1:0] idle_q, transfer_q;
  reg                 accepted_q;

  wire [PACKETS*BEAT_W-1:0]    finals;
  wire [TRANSFERS*PACKETS-1:0] each_emptied;
  wire [PACKETS-1:0]           emptied;
  wire [OUTPUTS-1:0]           crowded;
  wire [TRANSFERS-1:0]         drained, engaged, soon, past_idle;
  wire [SLOT_W-1:0]            write_slot, slot;
  wire [BEAT_W-1:0]            write_beat;
  wire [DEST_W-1:0]            dest;
  wire                         write, announce, writing, roomy, is_short;

  sg_scoc_slots #(.PACKETS(PACKETS), .DEPTH(DEPTH)) u_slots (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .write_o    (write),
    .slot_o     (write_slot),
    .beat_o     (write_beat),
    .announce_o (announce),
    .writing_o  (writing),
    .finals_o   (finals),
    .drained_i  (|drained),
    .emptied_i  (emptied),
    .roomy_o    (roomy)
  );

  sg_scoc_list #(.PACKETS(PACKETS), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .TAG_W(1 + SLOT_W), .SHARE(SHARE)) u_list (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .push_i        (announce),
    .dest_i        (in_dest_i),
    .tag_i         ({in_last_i, write_slot}),
    .wanted_o      (wanted_o),
    .crowded_o     (crowded),
    .oldest_o      (oldest_o),
    .sought_i      (grants_i),
    .found_o       (choice_o),
    .take_i        (accepted_q),
    .dest_o        (dest),
    .tag_o         ({is_short, slot}),
    .oldest_goes_o (oldest_goes_o)
  );

  sg_merge #(.N(TRANSFERS), .WIDTH(PACKETS)) u_emptied (.data_i(each_emptied), .data_o(emptied));
  sg_any_below #(.N(TRANSFERS)) u_past_idle (.bits_i(idle_q), .below_o(past_idle));

  assign transfer_o = TRANSFERS == 1 ? {TRANSFERS{1'b1}} : idle_q & ~past_idle;
  assign soon_o     = !accepted_q && |soon;
  assign next_o     = !accepted_q && !(&engaged);

  always @(posedge clk_i) begin
    accepted_q <= !rst_i && accept_i;
    idle_q     <= ~engaged;
    transfer_q <= transfer_o;

    // Three packets can begin before a source has seen the status fall.
    status_o <= (STATUS == 0 || rst_i || !roomy) ? {OUTPUTS{1'b0}} : ~crowded;
  end

  genvar t;
  generate
    for (t = 0; t < TRANSFERS; t = t + 1) begin : gen_transfer
      sg_scoc_transfer #(
        .OUTPUTS (OUTPUTS),
        .DEST_W  (DEST_W),
        .WIDTH   (WIDTH),
        .PACKETS (PACKETS),
        .DEPTH   (DEPTH)
      ) u_transfer (
        .clk_i        (clk_i),
        .rst_i        (rst_i),
        .write_i      (write),
        .write_slot_i (write_slot),
        .write_beat_i (write_beat),
        .write_data_i (in_data_i),
        .writing_i    (writing),
        .finals_i     (finals),
        .drained_o    (drained[t]),
        .emptied_o    (each_emptied[t*PACKETS +: PACKETS]),
        .start_i      (accepted_q && transfer_q[t]),
        .slot_i       (slot),
        .dest_i       (dest),
        .short_i      (is_short),
        .room_i       (room_i),
        .release_o    (release_o[t]),
        .engaged_o    (engaged[t]),
        .soon_o       (soon[t]),
        .valid_o      (valid_o[t]),
        .last_o       (last_o[t]),
        .data_o       (data_o[t*WIDTH +: WIDTH])
      );
    end
  endgenerate

endmodule

`default_nettype wire
