// sg_vc_output: an output of sg_vc_router, with the local and global stages of switch
// allocation and the state of its channels.
//
// A first beat that wins the switch takes the channel that it asked for, if that is
// free and has room. With AT_CROSSPOINT (CVA) every crosspoint sees the channels'
// state, so a request that would fail does not compete. Otherwise (OVA) only the
// winner is checked, and its failure wastes the cycle.
//
// Each channel ends in a queue, which stands for the next router's input buffer.
// Packets leave those whole.
`default_nettype none

module sg_vc_output #(
  parameter integer INPUTS        = 4,
  parameter integer PAYLOAD_W     = 8,
  parameter integer VCS           = 2,
  parameter integer DEPTH         = 4,
  parameter integer GROUP         = 8,  // inputs per local arbiter
  parameter integer AT_CROSSPOINT = 1,
  parameter integer PRIORITIZED   = 0
) (
  input  wire                            clk_i,
  input  wire                            rst_i,  // synchronous, active high
  // From each sg_vc_input. Channels are at bit channel*INPUTS + input.
  input  wire [INPUTS-1:0]               request_i,
  input  wire [VCS*INPUTS-1:0]           local_channel_i,
  input  wire [INPUTS-1:0]               local_head_i,
  input  wire [INPUTS-1:0]               live_i,
  input  wire [VCS*INPUTS-1:0]           global_channel_i,
  input  wire [INPUTS-1:0]               global_head_i,
  input  wire [INPUTS-1:0]               last_i,
  output wire [INPUTS-1:0]               grant_o,
  input  wire [INPUTS*(1+PAYLOAD_W)-1:0] beats_i,
  output wire                            out_valid_o,
  input  wire                            out_ready_i,
  output wire                            out_last_o,
  output wire [PAYLOAD_W-1:0]            out_payload_o
);

  localparam GROUPS  = (INPUTS + GROUP - 1) / GROUP;
  localparam BEAT_W  = 1 + PAYLOAD_W;
  localparam INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  localparam [INPUTS-1:0] UNCHECKED = {INPUTS{AT_CROSSPOINT == 0}};

  wire [VCS-1:0]          room, sent, credit, unused_packet;
  wire [INPUTS-1:0]       local_winners, chosen;
  wire [GROUPS-1:0]       group_request, group_head, group_grant;
  wire [INDEX_W-1:0]      source;
  wire [BEAT_W-1:0]       beat;
  reg  [INPUTS-1:0]       local_winners_q;
  reg  [VCS-1:0]          taken_q, sent_q;
  reg  [INDEX_W-1:0]      source_q;

  // The inputs whose channel has room and, for a first beat, is free.
  reg [INPUTS-1:0] local_pass, global_pass;
  integer          vc;
  always @* begin
    {local_pass, global_pass} = 0;
    for (vc = 0; vc < VCS; vc = vc + 1)
      {local_pass, global_pass} = {local_pass, global_pass}
          | {local_channel_i[vc*INPUTS +: INPUTS], global_channel_i[vc*INPUTS +: INPUTS]}
          & {2*INPUTS{room[vc]}} & ~({local_head_i, global_head_i} & {2*INPUTS{taken_q[vc]}});
  end
  wire [INPUTS-1:0] entrants    = request_i & (local_pass | local_head_i & UNCHECKED);
  wire [INPUTS-1:0] finalists   = local_winners_q & live_i & (global_pass | global_head_i & UNCHECKED);

  genvar g, v;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : gen_group
      localparam FIRST = g * GROUP;
      localparam SIZE  = g < GROUPS - 1 ? GROUP : INPUTS - FIRST;

      sg_speculative_arbiter #(.N(SIZE), .PRIORITIZED(PRIORITIZED)) u_local (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .req_i         (entrants[FIRST +: SIZE]),
        .speculative_i (local_head_i[FIRST +: SIZE]),
        .gnt_o         (local_winners[FIRST +: SIZE])
      );

      assign group_request[g]      = |finalists[FIRST +: SIZE];
      assign group_head[g]         = |(finalists[FIRST +: SIZE] & global_head_i[FIRST +: SIZE]);
      assign chosen[FIRST +: SIZE] = finalists[FIRST +: SIZE] & {SIZE{group_grant[g]}};
    end

    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      assign sent[v] = |(grant_o & global_channel_i[v*INPUTS +: INPUTS]);
    end
  endgenerate

  sg_speculative_arbiter #(.N(GROUPS), .PRIORITIZED(PRIORITIZED)) u_global (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .req_i         (group_request),
    .speculative_i (group_head),
    .gnt_o         (group_grant)
  );

  assign grant_o = chosen & global_pass;

  sg_onehot_encoder #(.N(INPUTS)) u_source (
    .onehot_i (chosen),
    .index_o  (source)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      local_winners_q <= {INPUTS{1'b0}};
      taken_q         <= {VCS{1'b0}};
      sent_q          <= {VCS{1'b0}};
    end else begin
      local_winners_q <= local_winners;
      taken_q         <= |(chosen & last_i) ? taken_q & ~sent : taken_q | sent;
      sent_q          <= sent;
    end
    source_q <= source;
  end

  sg_channel_credits #(.VCS(VCS), .DEPTH(DEPTH), .PRIVATE(DEPTH), .PACKET(1)) u_credits (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .spend_i  (sent),
    .return_i (credit),
    .beat_o   (room),
    .packet_o (unused_packet)
  );

  sg_mux #(.N(INPUTS), .WIDTH(BEAT_W)) u_crossbar (
    .data_i  (beats_i),
    .index_i (source_q),
    .data_o  (beat)
  );

  sg_vc_exit #(.VCS(VCS), .PAYLOAD_W(PAYLOAD_W), .DEPTH(DEPTH)) u_queues (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .write_i       (sent_q),
    .beat_i        (beat),
    .credit_o      (credit),
    .out_valid_o   (out_valid_o),
    .out_ready_i   (out_ready_i),
    .out_last_o    (out_last_o),
    .out_payload_o (out_payload_o)
  );

endmodule

`default_nettype wire
