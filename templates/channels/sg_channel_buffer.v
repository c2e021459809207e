// sg_channel_buffer: the queues of VCS channels, and the arbiter that picks which of
// them to read.
//
// The writer holds credits, so there is always room. The oldest beat of each
// channel shows where it is going; the user says which of those targets can take
// a beat, or a new packet, and the buffer asks for one. A channel that cannot move
// is passed over, so it stops no other.
//
// The least recently served channel wins. With a rotating pointer, one whose target
// is free only now and then could be passed over for ever.
`default_nettype none

module sg_channel_buffer #(
  parameter VCS      = 2,
  parameter DEPTH    = 4,  // beats per channel
  parameter WIDTH    = 8,
  parameter TARGETS  = 4,
  parameter TARGET_W = TARGETS > 1 ? $clog2(TARGETS) : 1  // or more
) (
  input  wire                   clk_i,
  input  wire                   rst_i,      // synchronous, active high
  input  wire [VCS-1:0]         write_i,    // one-hot or zero
  input  wire [TARGET_W-1:0]    target_i,
  input  wire                   last_i,
  input  wire [WIDTH-1:0]       data_i,
  input  wire [VCS*TARGETS-1:0] beat_i,     // bit channel*TARGETS + target: a packet may go on
  input  wire [VCS*TARGETS-1:0] packet_i,   // a packet may start
  output wire [TARGETS-1:0]     request_o,  // one-hot or zero
  output wire                   last_o,     // the beat that asks ends its packet
  input  wire                   grant_i,
  output wire [VCS-1:0]         read_o,     // the channel that was granted
  output wire [WIDTH-1:0]       data_o      // one cycle after grant_i
);

  localparam TAG_W = 1 + TARGET_W;

  wire [VCS-1:0]         waiting, ends, eligible, winner;
  wire [VCS*TAG_W-1:0]   tags;
  wire [VCS*TARGETS-1:0] wanted;
  reg  [VCS-1:0]         started_q;  // the channel is in mid-packet

  sg_channel_queues #(.VCS(VCS), .DEPTH(DEPTH), .WIDTH(WIDTH), .TAG_W(TAG_W)) u_queues (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .write_i    (write_i),
    .tag_i      ({last_i, target_i}),
    .data_i     (data_i),
    .waiting_o  (waiting),
    .head_tag_o (tags),
    .read_i     (read_o),
    .data_o     (data_o)
  );

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      sg_onehot_decoder #(.N(TARGETS), .INDEX_W(TARGET_W)) u_target (
        .valid_i  (waiting[v]),
        .index_i  (tags[v*TAG_W +: TARGET_W]),
        .onehot_o (wanted[v*TARGETS +: TARGETS])
      );

      wire [TARGETS-1:0] allowed =
          started_q[v] ? beat_i[v*TARGETS +: TARGETS] : packet_i[v*TARGETS +: TARGETS];

      assign ends[v]     = tags[v*TAG_W + TARGET_W];
      assign eligible[v] = |(wanted[v*TARGETS +: TARGETS] & allowed);
    end
  endgenerate

  sg_lrg_arbiter #(.N(VCS)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (eligible),
    .weight_i ({VCS{1'b0}}),
    .accept_i (grant_i),
    .gnt_o    (winner)
  );

  sg_onehot_mux #(.N(VCS), .WIDTH(TARGETS)) u_request (
    .data_i   (wanted),
    .select_i (winner),
    .data_o   (request_o)
  );

  assign last_o = |(winner & ends);
  assign read_o = winner & {VCS{grant_i}};

  always @(posedge clk_i) begin
    started_q <= rst_i ? {VCS{1'b0}} : read_o & ~ends | ~read_o & started_q;
  end

endmodule

`default_nettype wire
