// sg_channel_credits: a sender's credits for a buffer of VCS channels.
//
// Each channel has PRIVATE credits that no other can spend. The rest of the
// VCS*DEPTH places are shared. A beat spends a shared credit if there is one, and a
// credit that comes back refills its channel's private ones first. But a channel that
// holds THRESHOLD shared credits or more gives those back first.
//
// After section 4.1 of Dai, Lu, Xiao and Su, "A Cost-Efficient Router Architecture
// for HPC Inter-Connection Networks", 2019. Its second rule gives a shared credit back
// without lowering the channel's count of them; here the count always falls.
`default_nettype none

module sg_channel_credits #(
  parameter integer VCS       = 2,
  parameter integer DEPTH     = 4,  // places per channel
  parameter integer PRIVATE   = 4,  // 1 to DEPTH
  parameter integer PACKET    = 1,  // credits that a packet needs to start, 1 to PRIVATE
  parameter integer THRESHOLD = 0   // 0 for none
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
      wire               available, greedy;
      wire [SPARE_W-1:0] spare;

      sg_credit_counter #(.CREDITS(PRIVATE)) u_private (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (spend_i[v] && !shared),
        .return_i    (return_i[v] && !whole[v]),
        .available_o (available),
        .spare_o     (spare)
      );

      if (THRESHOLD > 0 && THRESHOLD <= SHARED) begin : gen_threshold
        localparam        HELD_W = $clog2(SHARED + 1);
        localparam [31:0] MARK   = THRESHOLD;

        reg [HELD_W-1:0] held_q;  // shared credits

        wire takes = spend_i[v] && shared;
        wire gives = return_i[v] && whole[v];

        always @(posedge clk_i) begin
          if (rst_i)               held_q <= {HELD_W{1'b0}};
          else if (takes != gives) held_q <= takes ? held_q + 1'b1 : held_q - 1'b1;
        end

        assign greedy = held_q >= MARK[HELD_W-1:0];
      end else begin : gen_no_threshold
        assign greedy = 1'b0;
      end

      assign whole[v]  = greedy || SHARED > 0 && available && spare == ALL_SPARE[SPARE_W-1:0];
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
