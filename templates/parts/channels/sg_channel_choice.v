// sg_channel_choice: picks the channel of an input buffer that a beat is written to.
//
// A packet takes a home channel with room, and keeps it. Unless ORDERED, one that
// finds none takes any channel with room. Channels that qualify take turns.
`default_nettype none

module sg_channel_choice #(
  parameter integer VCS     = 2,
  parameter integer ORDERED = 1   // home_i is then one-hot, and steady over a packet
) (
  input  wire           clk_i,
  input  wire           rst_i,   // synchronous, active high
  input  wire [VCS-1:0] home_i,  // zero while there is no beat
  input  wire           last_i,
  input  wire [VCS-1:0] room_i,
  output wire [VCS-1:0] write_o  // one-hot or zero
);

  wire [VCS-1:0] at_home = home_i & room_i;

  generate
    if (ORDERED != 0) begin : gen_fixed
      wire unused = &{1'b0, clk_i, rst_i, last_i};

      assign write_o = at_home;

    end else begin : gen_free
      wire between_packets;

      sg_packet_arbiter #(.N(VCS)) u_arbiter (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (between_packets && |at_home ? at_home : room_i & {VCS{|home_i}}),
        .last_i   ({VCS{last_i}}),
        .ready_i  (1'b1),
        .gnt_o    (write_o),
        .free_o   (between_packets)
      );
    end
  endgenerate

endmodule

`default_nettype wire
