// sg_router_output: gives one link, or one endpoint, a beat in each cycle from N lanes.
//
// Each channel is owned by one packet at a time, and chooses the next in round robin. At the same time the
// channels that have a beat and a credit take turns, of up to a packet or eight beats. So a packet gets its
// channel and moves its first beat in one cycle, and none starves.
//
// The highest priority goes first, except in one round of sixteen. The classes share buffers, so a low
// packet that never moved would stop the high ones behind it.
`default_nettype none

module sg_router_output #(
  parameter integer N       = 4,
  parameter integer VCS     = 1,
  parameter integer HEAD_W  = 5,  // {last, priority, route}
  parameter integer PRIO_W  = 0,
  parameter integer WIDTH   = 8,
  parameter integer CREDITS = 4,
  parameter integer STAGED  = 0,
  parameter [31:0]  ATOMIC  = 0   // the channels of a link that take a packet only while their buffer is empty
) (
  input  wire                clk_i,
  input  wire                rst_i,      // synchronous, active high
  input  wire [N-1:0]        valid_i,
  input  wire [VCS*N-1:0]    wanted_i,   // bit channel*N + lane
  input  wire [N*HEAD_W-1:0] header_i,
  input  wire [N*WIDTH-1:0]  data_i,
  input  wire [VCS-1:0]      credit_i,
  input  wire                yield_i,    // leave this cycle free
  output wire [N-1:0]        granted_o,
  output reg  [VCS-1:0]      channel_o,  // one-hot or zero, in the cycle after the grant
  output reg  [HEAD_W-1:0]   header_o,
  output wire [WIDTH-1:0]    data_o      // STAGED cycles after that
);

  localparam INDEX_W = N > 1 ? $clog2(N) : 1;
  localparam SPARE_W = CREDITS > 1 ? $clog2(CREDITS) : 1;
  localparam SPARE   = CREDITS - 1;

  wire [N-1:0]       last;
  wire [VCS-1:0]     able, offered, turn;
  wire [VCS*N-1:0]   movers;
  wire [HEAD_W-1:0]  header;
  wire [INDEX_W-1:0] index, late_index;

  wire [VCS-1:0] sent = turn & offered;

  genvar n, v;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_lane
      assign last[n] = header_i[(n+1)*HEAD_W - 1];
    end

    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      reg  [N-1:0]       owner_q;
      reg                free_q;
      wire [N-1:0]       highest, winner;
      wire [SPARE_W-1:0] spare;
      wire               credit;

      wire         open   = free_q && (VCS == 1 || !ATOMIC[v] || spare == SPARE[SPARE_W-1:0]);
      wire [N-1:0] asking = wanted_i[v*N +: N];
      wire [N-1:0] owning = owner_q & valid_i;
      wire [N-1:0] mover  = winner & {N{open}} | owning;

      if (PRIO_W == 0) begin : gen_equal
        assign highest = asking;
      end else begin : gen_ranked
        wire [N*PRIO_W-1:0] prios;
        wire [N-1:0]        heaviest;
        reg  [INDEX_W+3:0]  packets_q;

        always @(posedge clk_i) if (rst_i || open && sent[v]) packets_q <= rst_i ? 0 : packets_q + 1'b1;

        assign highest = &packets_q[INDEX_W +: 4] ? asking : heaviest;

        for (n = 0; n < N; n = n + 1) begin : gen_lane
          assign prios[n*PRIO_W +: PRIO_W] = header_i[(n+1)*HEAD_W - 2 -: PRIO_W];
        end

        sg_heaviest #(.N(N), .WEIGHT_W(PRIO_W)) u_highest (.req_i(asking), .weight_i(prios), .heaviest_o(heaviest));
      end

      sg_round_robin_arbiter #(.N(N)) u_owner (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (highest),
        .accept_i (open && turn[v]),
        .gnt_o    (winner)
      );

      sg_credit_counter #(.CREDITS(CREDITS)) u_credits (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (sent[v]),
        .return_i    (credit_i[v]),
        .available_o (credit),
        .spare_o     (spare)
      );

      always @(posedge clk_i) begin
        if (rst_i)        {owner_q, free_q} <= 1;
        else if (sent[v]) {owner_q, free_q} <= {mover & ~last, |(mover & last)};
      end

      assign able[v]          = credit && !yield_i;
      assign offered[v]       = open && |asking || |owning;
      assign movers[v*N +: N] = mover;
    end

    if (VCS == 1) begin : gen_alone
      assign turn = able;
    end else begin : gen_shared
      reg  [2:0]     run_q;
      wire [VCS-1:0] next;

      // A packet that stays together leaves its buffers, and its output, sooner.
      wire [VCS-1:0] ready = able & offered;
      wire           stays = |(ready & channel_o) && !header_o[HEAD_W-1] && !(&run_q);

      always @(posedge clk_i) run_q <= stays ? run_q + 1'b1 : 3'd0;

      sg_round_robin_arbiter #(.N(VCS)) u_turns (.clk_i(clk_i), .rst_i(rst_i), .req_i(ready), .accept_i(!stays), .gnt_o(next));

      assign turn = stays ? channel_o : next;
    end
  endgenerate

  sg_onehot_mux #(.N(VCS), .WIDTH(N)) u_granted (.data_i(movers), .select_i(turn), .data_o(granted_o));
  sg_onehot_mux #(.N(N), .WIDTH(HEAD_W)) u_header (.data_i(header_i), .select_i(granted_o), .data_o(header));
  sg_onehot_encoder #(.N(N)) u_index (.onehot_i(granted_o), .index_o(index));
  sg_delay #(.WIDTH(INDEX_W), .CYCLES(1 + STAGED)) u_late (.clk_i(clk_i), .data_i(index), .data_o(late_index));
  sg_mux #(.N(N), .WIDTH(WIDTH)) u_data (.data_i(data_i), .index_i(late_index), .data_o(data_o));

  always @(posedge clk_i) {channel_o, header_o} <= {rst_i ? {VCS{1'b0}} : sent, header};

endmodule

`default_nettype wire
