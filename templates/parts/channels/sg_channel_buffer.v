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
  parameter integer VCS      = 2,
  parameter integer DEPTH    = 4,  // beats per channel
  parameter integer WIDTH    = 8,
  parameter integer TARGETS  = 4,
  parameter integer ECC      = 0,  // the code is SECDED
  parameter integer TARGET_W = TARGETS > 1 ? $clog2(TARGETS) : 1  // or more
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
  input  wire                   grant_i,    // only with a request
  output wire [VCS-1:0]         read_o,     // the channel that was granted
  output wire [WIDTH-1:0]       data_o,     // one cycle after grant_i
  output wire [1:0]             fault_o     // {failed, corrected}
);

  localparam TAG_W       = 1 + TARGET_W;
  localparam TAG_CODE_W  = TAG_W + ECC * ($clog2(TAG_W + 1 + $clog2(TAG_W + 1)) + 1);
  localparam DATA_CODE_W = WIDTH + ECC * ($clog2(WIDTH + 1 + $clog2(WIDTH + 1)) + 1);

  wire [VCS-1:0]            waiting, ends, eligible, winner, tag_corrected, tag_failed;
  wire [VCS*TAG_W-1:0]      tags;
  wire [VCS*TARGETS-1:0]    asks;
  wire [TAG_CODE_W-1:0]     new_tag;
  wire [VCS*TAG_CODE_W-1:0] stored_tags;
  wire [DATA_CODE_W-1:0]    new_data, stored_data;
  wire                      data_corrected, data_failed;
  reg  [VCS-1:0]            started_q;  // the channel is in mid-packet
  reg                       read_q;

  sg_code #(.WIDTH(TAG_W), .READS(VCS)) u_tag_code (
    .data_i      ({last_i, target_i}),
    .word_o      (new_tag),
    .word_i      (stored_tags),
    .data_o      (tags),
    .corrected_o (tag_corrected),
    .failed_o    (tag_failed)
  );

  sg_code #(.WIDTH(WIDTH), .READS(1)) u_data_code (
    .data_i      (data_i),
    .word_o      (new_data),
    .word_i      (stored_data),
    .data_o      (data_o),
    .corrected_o (data_corrected),
    .failed_o    (data_failed)
  );

  sg_channel_queues #(.VCS(VCS), .DEPTH(DEPTH), .WIDTH(DATA_CODE_W), .TAG_W(TAG_CODE_W)) u_queues (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .write_i    (write_i),
    .tag_i      (new_tag),
    .data_i     (new_data),
    .waiting_o  (waiting),
    .head_tag_o (stored_tags),
    .read_i     (read_o),
    .data_o     (stored_data)
  );

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire [TARGETS-1:0] wanted;

      sg_onehot_decoder #(.N(TARGETS), .INDEX_W(TARGET_W)) u_target (
        .valid_i  (waiting[v]),
        .index_i  (tags[v*TAG_W +: TARGET_W]),
        .onehot_o (wanted)
      );

      wire [TARGETS-1:0] allowed =
          started_q[v] ? beat_i[v*TARGETS +: TARGETS] : packet_i[v*TARGETS +: TARGETS];

      assign asks[v*TARGETS +: TARGETS] = wanted & allowed;
      assign ends[v]                    = tags[v*TAG_W + TARGET_W];
      assign eligible[v]                = |(wanted & allowed);
    end
  endgenerate

  sg_lrg_arbiter #(.N(VCS)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (eligible),
    .accept_i (grant_i),
    .gnt_o    (winner)
  );

  // A lone channel's request need not wait to learn that it is eligible.
  wire [VCS-1:0] chosen = VCS > 1 ? winner : {VCS{1'b1}};

  sg_onehot_mux #(.N(VCS), .WIDTH(TARGETS)) u_request (
    .data_i   (asks),
    .select_i (chosen),
    .data_o   (request_o)
  );

  assign last_o = |(chosen & ends);
  assign read_o = chosen & {VCS{grant_i}};

  always @(posedge clk_i) begin
    started_q <= rst_i ? {VCS{1'b0}} : read_o & ~ends | ~read_o & started_q;
    read_q    <= !rst_i && |read_o;
  end

  // A tag that has failed may name no target, and then is never read.
  assign fault_o = {
    read_q && data_failed || |(waiting & tag_failed),
    read_q && data_corrected || |(read_o & tag_corrected)
  };

endmodule

`default_nettype wire
