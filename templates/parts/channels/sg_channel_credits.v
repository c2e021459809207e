// sg_channel_credits: a sender's credits for a buffer of VCS channels.
//
// Each channel has PRIVATE credits that no other can spend. The rest of the
// VCS*DEPTH places are shared. A beat spends a shared credit if there is one, and a
// credit that comes back refills its channel's private ones first.
//
// After section 4.1 of Dai, Lu, Xiao and Su, "A Cost-Efficient Router Architecture
// for HPC Inter-Connection Networks", 2019, without the threshold that makes a
// greedy channel repay the shared credits first.
`default_nettype none

module sg_channel_credits #(
  parameter integer VCS     = 2,
  parameter integer DEPTH   = 4,  // places per channel
  parameter integer PRIVATE = 4,  // 1 to DEPTH
  parameter integer PACKET  = 1   // credits that a packet needs to start, 1 to PRIVATE
) (
  input  wire           clk_i,
  input  wire           rst_i,     // synchronous, active high
  input  wire [VCS-1:0] spend_i,   // one-hot or zero, and only with beat_o
  input  wire [VCS-1:0] return_i,  // one-hot or zero
  output wire [VCS-1:0] beat_o,    // the channel may send a beat
  output wire [VCS-1:0] packet_o   // it may start a packet
);

  localparam SHARED  = VCS * (DEPTH - PRIVATE);
  localparam SPARE_W = PRIVATE > 1 ? $clog2(PRIVATE) : 1;

  localparam [31:0] ALL_SPARE    = PRIVATE - 1;
  localparam [31:0] PACKET_SPARE = PACKET - 1;

  wire           shared;  // there is a shared credit
  wire [VCS-1:0] whole;   // the channel's returning credit is a shared one

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire               available;
      wire [SPARE_W-1:0] spare;

      sg_credit_counter #(.CREDITS(PRIVATE)) u_private (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (spend_i[v] && !shared),
        .return_i    (return_i[v] && !whole[v]),
        .available_o (available),
        .spare_o     (spare)
      );

      assign whole[v]  = SHARED > 0 && available && spare == ALL_SPARE[SPARE_W-1:0];
      assign beat_o[v] = available || shared;

      if (PACKET == 1) begin : gen_wormhole
        assign packet_o[v] = beat_o[v];
      end else begin : gen_cut_through
        // Shared credits do not count: another channel may take them in mid-packet.
        assign packet_o[v] = available && spare >= PACKET_SPARE[SPARE_W-1:0];
      end
    end

    if (SHARED > 0) begin : gen_shared
      wire [(SHARED > 1 ? $clog2(SHARED) : 1)-1:0] unused_spare;

      sg_credit_counter #(.CREDITS(SHARED)) u_shared (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (|spend_i),
        .return_i    (|(return_i & whole)),
        .available_o (shared),
        .spare_o     (unused_spare)
      );
    end else begin : gen_unshared
      assign shared = 1'b0;
    end

    if (PRIVATE > DEPTH || PRIVATE < PACKET) begin : gen_bad_private
      PRIVATE_must_be_from_PACKET_to_DEPTH u_error ();
    end
  endgenerate

endmodule

`default_nettype wire
