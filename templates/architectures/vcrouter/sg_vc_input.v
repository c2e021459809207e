// sg_vc_input: an input of sg_vc_router, with the first stage of switch allocation.
//
// In each cycle one channel asks for its output, and the answer comes two cycles
// later. A packet's first beat asks speculatively, for an output channel as well, and
// waits for the answer before it asks again. Later beats ask in every cycle that they can.
//
// First beats that cannot succeed would crowd out the packets that they wait for. So
// each refusal doubles the range of a random wait, up to 2**BACKOFF - 1 cycles.
`default_nettype none

module sg_vc_input #(
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer VCS       = 2,
  parameter integer DEPTH     = 4,
  parameter integer ORDERED   = 1,  // 0: packets take any channel, here and at the output
  parameter integer BACKOFF   = 0,  // times that the longest wait after a refusal doubles
  parameter integer WAIT_W    = BACKOFF > 0 ? BACKOFF : 1  // derived
) (
  input  wire                  clk_i,
  input  wire                  rst_i,           // synchronous, active high
  input  wire [VCS-1:0]        home_i,          // one-hot: the output channel to try first
  input  wire [WAIT_W-1:0]     random_i,
  input  wire                  in_valid_i,
  output wire                  in_ready_o,
  input  wire                  in_last_i,
  input  wire [DEST_W-1:0]     in_dest_i,
  input  wire [PAYLOAD_W-1:0]  in_payload_i,
  // To the local arbiters.
  output wire [OUTPUTS-1:0]    request_o,
  output reg  [VCS-1:0]        local_channel_o,
  output reg                   local_head_o,
  // The same request a cycle later, at the global arbiters.
  output wire                  live_o,          // it still has a beat to send
  output reg  [VCS-1:0]        global_channel_o,
  output reg                   global_head_o,
  output wire                  last_o,
  input  wire                  grant_i,
  output wire [PAYLOAD_W:0]    beat_o,          // {last, payload}, one cycle after grant_i
  // See sg_starvation_guard.
  output wire [VCS*OUTPUTS-1:0] stuck_o,  // the output that a first beat waited for in the last cycle
  input  wire [VCS-1:0]        senior_i,
  input  wire [OUTPUTS-1:0]    kept_i
);

  localparam CHANNEL_W = VCS > 1 ? $clog2(VCS) : 1;
  localparam TAG_W     = 1 + DEST_W;
  localparam ASK_W     = 1 + VCS + DEST_W;

  wire                 valid, last, unused_column;
  wire [DEST_W-1:0]    dest, unused_place;
  wire [PAYLOAD_W-1:0] payload, read_payload;
  wire [CHANNEL_W-1:0] channel;
  wire [VCS-1:0]       fixed, room, write, waiting, ends, eligible, winner, unused_packet;
  wire [VCS*TAG_W-1:0] tags;
  wire [VCS*ASK_W-1:0] asks;
  wire [ASK_W-1:0]     ask;
  reg  [DEST_W-1:0]    dest_q;
  reg  [VCS-1:0]       local_q, global_q;  // the channel whose request is at that stage
  reg  [VCS-1:0]       holds_q;            // the channel's packet has an output channel
  reg                  last_q;

  wire [VCS-1:0] read  = global_q & {VCS{grant_i}};
  wire [VCS-1:0] asked = local_q & {VCS{local_head_o}} | global_q & {VCS{global_head_o}};

  sg_register_slice #(.WIDTH(TAG_W + PAYLOAD_W)) u_entry (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({in_last_i, in_dest_i, in_payload_i}),
    .out_valid_o (valid),
    .out_ready_i (|write),
    .out_data_o  ({last, dest, payload})
  );

  sg_row_route #(
    .DEST_W(DEST_W), .COLUMNS(1), .GROUP(1), .VCS(VCS),
    .COLUMN_W(1), .PLACE_W(DEST_W), .CHANNEL_W(CHANNEL_W)
  ) u_route (
    .dest_i  (dest),
    .route_o ({channel, unused_column, unused_place})
  );

  sg_onehot_decoder #(.N(VCS)) u_fixed (
    .valid_i  (valid),
    .index_i  (channel),
    .onehot_o (fixed)
  );

  sg_channel_choice #(.VCS(VCS), .ORDERED(ORDERED)) u_channel (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .home_i  (ORDERED != 0 ? fixed : {VCS{valid}}),
    .last_i  (last),
    .room_i  (room),
    .write_o (write)
  );

  sg_channel_credits #(.VCS(VCS), .DEPTH(DEPTH), .PRIVATE(DEPTH), .PACKET(1)) u_room (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .spend_i  (write),
    .return_i (read),
    .beat_o   (room),
    .packet_o (unused_packet)
  );

  sg_channel_queues #(.VCS(VCS), .DEPTH(DEPTH), .WIDTH(PAYLOAD_W), .TAG_W(TAG_W)) u_queues (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .write_i    (write),
    .tag_i      ({last, dest}),
    .data_i     (payload),
    .waiting_o  (waiting),
    .head_tag_o (tags),
    .read_i     (read),
    .data_o     (read_payload)
  );

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      reg  [VCS-1:0]    tried_q;  // the output channel that it holds or will ask for
      reg  [WAIT_W-1:0] wait_q, longest_q;
      wire              pauses  = BACKOFF > 0 && |wait_q;
      wire [DEST_W-1:0] target  = tags[v*TAG_W +: DEST_W];
      wire              refused = global_q[v] && global_head_o && !grant_i;
      wire              yields  = !senior_i[v] && kept_i[target];
      reg               stuck_q;

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_stuck (
        .valid_i  (stuck_q),
        .index_i  (target),
        .onehot_o (stuck_o[v*OUTPUTS +: OUTPUTS])
      );

      always @(posedge clk_i) begin
        stuck_q <= !rst_i && waiting[v] && !holds_q[v] && !read[v];

        if (rst_i)        tried_q <= home_i;
        else if (refused) tried_q <= tried_q << 1 | tried_q >> (VCS - 1);

        if (rst_i || read[v]) begin
          wait_q    <= 0;
          longest_q <= 0;
        end else if (refused) begin
          wait_q    <= random_i & longest_q;
          longest_q <= ~(~longest_q << 1);
        end else if (pauses) begin
          wait_q    <= wait_q - 1'b1;
        end
      end

      assign ends[v]                     = tags[v*TAG_W + DEST_W];
      assign eligible[v]                 =
          waiting[v] && (holds_q[v] || !(asked[v] || yields || pauses));
      assign asks[v*ASK_W +: ASK_W]      = {!holds_q[v], ORDERED != 0 ? home_i : tried_q, target};
    end
  endgenerate

  sg_arbiter #(.N(VCS)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (eligible),
    .accept_i (1'b1),
    .gnt_o    (winner)
  );

  sg_onehot_mux #(.N(VCS), .WIDTH(ASK_W)) u_ask (
    .data_i   (asks),
    .select_i (winner),
    .data_o   (ask)
  );

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_request (
    .valid_i  (|local_q),
    .index_i  (dest_q),
    .onehot_o (request_o)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      local_q  <= {VCS{1'b0}};
      global_q <= {VCS{1'b0}};
      holds_q  <= {VCS{1'b0}};
    end else begin
      local_q  <= winner;
      global_q <= local_q;
      holds_q  <= read & ~ends | ~read & holds_q;
    end
    {local_head_o, local_channel_o, dest_q} <= ask;
    {global_head_o, global_channel_o}       <= {local_head_o, local_channel_o};
    last_q                                  <= last_o;
  end

  // Requests that a packet made before its last beat left are void. They all come
  // before the next packet's first.
  assign live_o = |(global_q & waiting & (holds_q | {VCS{global_head_o}}));
  assign last_o = |(global_q & waiting & ends);
  assign beat_o = {last_q, read_payload};

endmodule

`default_nettype wire
