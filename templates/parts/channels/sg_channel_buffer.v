// sg_channel_buffer: the queues of VCS channels, which send to TARGETS targets.
//
// A beat's tag has a queue of its own and runs ahead of its data, so only flip-flops decide
// whether the beat leaves. The user says which targets can take a beat or a new packet. A
// channel that cannot move is passed over, so it stops no other. The writer holds credits.
`default_nettype none

module sg_channel_buffer #(
  parameter integer VCS      = 2,
  parameter integer DEPTH    = 4,  // these two: see sg_channel_credits
  parameter integer PRIVATE  = DEPTH,
  parameter integer WIDTH    = 8,
  parameter integer LAG      = 2,  // cycles from write_i to data_i, 2 at most
  parameter integer TARGETS  = 4,
  parameter integer RIVALS   = 0,  // several channels can want to start a packet in one place
`ifndef WITHOUT_UPLINK
  parameter integer UPLINK   = 1,  // with best_i: see sg_channel_front
`endif
  parameter integer ECC      = 0,  // the code is SECDED
  parameter integer TARGET_W = TARGETS > 1 ? $clog2(TARGETS) : 1,  // or more
  parameter integer ROUTE_W  = TARGET_W                            // or more
) (
  input  wire                   clk_i,
  input  wire                   rst_i,      // synchronous, active high
  input  wire [VCS-1:0]         write_i,    // one-hot or zero
  input  wire [ROUTE_W-1:0]     route_i,    // the target is in its low bits
  input  wire                   last_i,
  input  wire [WIDTH-1:0]       data_i,
  input  wire [VCS*TARGETS-1:0] beat_i,     // bit channel*TARGETS + target: a packet may go on
  input  wire [VCS*TARGETS-1:0] packet_i,   // a packet may start
  input  wire [TARGETS-1:0]     free_i,     // the target is between packets
`ifndef WITHOUT_UPLINK
  input  wire [TARGETS-1:0]     best_i,
`endif
  output wire [TARGETS-1:0]     wants_o,    // some channel's oldest beat is for the target
  input  wire [TARGETS-1:0]     chosen_i,   // the target takes beats from this buffer
  output wire [TARGETS-1:0]     send_o,     // one-hot or zero: a beat leaves
  output wire [VCS-1:0]         channel_o,  // these three belong to that beat
  output wire [ROUTE_W-1:0]     route_o,
  output wire                   last_o,
  output reg  [VCS-1:0]         credit_o,   // one cycle after send_o
  output wire [WIDTH-1:0]       data_o,     // two cycles after send_o
  output wire [1:0]             fault_o     // {failed, corrected}
);

  localparam TAG_W       = 1 + ROUTE_W;
  localparam TAG_CODE_W  = TAG_W + ECC * ($clog2(TAG_W + 1 + $clog2(TAG_W + 1)) + 1);
  localparam DATA_CODE_W = WIDTH + ECC * ($clog2(WIDTH + 1 + $clog2(WIDTH + 1)) + 1);
  localparam MOST        = PRIVATE + VCS * (DEPTH - PRIVATE);  // beats in one channel

  wire [VCS-1:0]         hope, flows, take, unused_waiting, unused_tags;
  wire [VCS*TAG_W-1:0]   tags;
  wire [VCS*TARGETS-1:0] targets, sends, next_up;
  wire [2*VCS+1:0]       faults;
  wire [DATA_CODE_W-1:0] new_word, stored_word;
  wire                   corrected, failed;
  reg  [2*VCS-1:0]       writes_q;
  reg                    read_q;

  wire [3*VCS-1:0] writes = {writes_q, write_i};

  genvar v, t;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire               next, valid;
      wire [TARGETS-1:0] target = targets[v*TARGETS +: TARGETS];
      wire               last   = tags[v*TAG_W + ROUTE_W];
      reg                started_q;  // the channel is in mid-packet

      sg_channel_front #(
`ifndef WITHOUT_UPLINK
        .UPLINK(UPLINK),
`endif
        .DEPTH(MOST), .TARGETS(TARGETS), .TARGET_W(TARGET_W), .TAG_W(TAG_W), .CODE_W(TAG_CODE_W)
      ) u_front (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .write_i  (write_i[v]),
        .tag_i    ({last_i, route_i}),
`ifndef WITHOUT_UPLINK
        .best_i   (best_i),
`endif
        .next_o   (next),
        .valid_o  (valid),
        .target_o (targets[v*TARGETS +: TARGETS]),
        .tag_o    (tags[v*TAG_W +: TAG_W]),
        .take_i   (take[v]),
        .fault_o  (faults[2*v +: 2])
      );

      wire [TARGETS-1:0] start = packet_i[v*TARGETS +: TARGETS] & next_up[v*TARGETS +: TARGETS];
      wire [TARGETS-1:0] open  = target & (started_q ? beat_i[v*TARGETS +: TARGETS] : start);
      wire [TARGETS-1:0] send  = open & chosen_i & {TARGETS{channel_o[v]}};

      assign sends[v*TARGETS +: TARGETS] = send;
      assign take[v]                     = |send;
      assign hope[v]                     = |(open & (free_i | {TARGETS{started_q}})) || next && !valid;
      assign flows[v]                    = next && !last;

      always @(posedge clk_i) started_q <= rst_i ? 1'b0 : take[v] && !last || !take[v] && started_q;
    end

    // Rivals start in rotation, or one that has the turn at the right times could starve another.
    if (RIVALS != 0 && VCS > 1) begin : gen_rivals
      wire [TARGETS*VCS-1:0] rivals, winners;

      sg_transpose #(.ROWS(VCS), .COLUMNS(TARGETS)) u_rivals (.rows_i(targets), .columns_o(rivals));
      sg_transpose #(.ROWS(TARGETS), .COLUMNS(VCS)) u_winners (.rows_i(winners), .columns_o(next_up));

      for (t = 0; t < TARGETS; t = t + 1) begin : gen_target
        sg_round_robin_arbiter #(.N(VCS)) u_arbiter (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .req_i    (rivals[t*VCS +: VCS]),
          .accept_i (send_o[t] && free_i[t]),
          .gnt_o    (winners[t*VCS +: VCS])
        );
      end
    end else begin : gen_no_rivals
      assign next_up = {VCS*TARGETS{1'b1}};
    end
  endgenerate

  // A channel keeps the turn while its packet flows, and for one more try if it is refused.
  sg_channel_turn #(.N(VCS)) u_turn (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .req_i  (hope),
    .keep_i (|take ? |(channel_o & flows) : |(channel_o & credit_o & hope)),
    .turn_o (channel_o)
  );

  sg_merge #(.N(VCS), .WIDTH(TARGETS)) u_wants (.data_i(targets), .data_o(wants_o));
  sg_merge #(.N(VCS), .WIDTH(TARGETS)) u_send (.data_i(sends), .data_o(send_o));
  sg_merge #(.N(VCS + 1), .WIDTH(2)) u_faults (.data_i(faults), .data_o(fault_o));

  sg_onehot_mux #(.N(VCS), .WIDTH(TAG_W)) u_tag (.data_i(tags), .select_i(channel_o), .data_o({last_o, route_o}));

  sg_code #(.WIDTH(WIDTH)) u_code (
    .data_i      (data_i),
    .word_o      (new_word),
    .word_i      (stored_word),
    .data_o      (data_o),
    .corrected_o (corrected),
    .failed_o    (failed)
  );

  sg_channel_queues #(.VCS(VCS), .DEPTH(DEPTH), .WIDTH(DATA_CODE_W), .TAG_W(1)) u_queues (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .write_i    (writes[LAG*VCS +: VCS]),
    .tag_i      (1'b0),
    .data_i     (new_word),
    .waiting_o  (unused_waiting),
    .head_tag_o (unused_tags),
    .read_i     (credit_o),
    .data_o     (stored_word)
  );

  always @(posedge clk_i) begin
    writes_q <= rst_i ? {2*VCS{1'b0}} : writes[2*VCS-1:0];
    credit_o <= rst_i ? {VCS{1'b0}} : take;
    read_q   <= !rst_i && |credit_o;
  end

  assign faults[2*VCS +: 2] = {2{read_q}} & {failed, corrected};

  wire unused = ^writes;

endmodule

`default_nettype wire
