// sg_channel_port: a port that takes whole packets from N sg_channel_buffers, against credits.
//
// Between packets it chooses among the buffers that want it, and waits until the chosen one
// gives that channel the turn. So a channel never has to catch the port in a free cycle.
//
// With AHEAD it chooses by round robin and a cycle early, while a last beat leaves or the
// port is idle. So a packet that finds the port idle waits a cycle, unless it comes from
// the same buffer as the one before. Without, sg_port_arbiter chooses within the cycle.
`default_nettype none

module sg_channel_port #(
  parameter integer N       = 2,
  parameter integer WIDTH   = 8,
  parameter integer CREDITS = 4,
  parameter integer PACKET  = 1,  // credits that a packet needs to start
  parameter integer AHEAD   = 0,
`ifndef WITHOUT_METERED
  parameter integer METERED = 1,  // the cost of a beat, which the arbiter is told as a weight
`endif
  parameter integer ORDERED = 1   // only one channel of each buffer ever wants this port
) (
  input  wire               clk_i,
  input  wire               rst_i,     // synchronous, active high
  output wire               beat_o,    // these seven: see sg_channel_buffer
  output wire               packet_o,
  output wire               free_o,
  input  wire [N-1:0]       wants_i,
  output wire [N-1:0]       chosen_o,
  input  wire [N-1:0]       send_i,
  input  wire [N-1:0]       last_i,
  input  wire [N*WIDTH-1:0] data_i,
  output reg                write_o,   // one cycle after send_i
  output wire               last_o,    // with write_o
  output wire [WIDTH-1:0]   data_o,    // one cycle after write_o
  input  wire               credit_i
);

  localparam SPARE_W = CREDITS > 1 ? $clog2(CREDITS) : 1;
  localparam NEEDS   = PACKET > 1 ? 2 : 1;
  localparam INDEX_W = N > 1 ? $clog2(N) : 1;

  reg                free_q;    // no packet is under way
  reg  [NEEDS-1:0]   enough_q;  // credits for a beat and, at the top, for a packet
  reg  [N-1:0]       sender_q;
  reg  [INDEX_W-1:0] source_q;
  wire [INDEX_W-1:0] source;
  wire               available;
  wire [SPARE_W-1:0] spare;

  wire sent  = |send_i;
  wire ended = |(send_i & last_i);

  // The counter learns of a beat a cycle late, which keeps its adder out of the arbitration.
  sg_credit_counter #(.CREDITS(CREDITS)) u_credits (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .spend_i     (write_o),
    .return_i    (credit_i),
    .available_o (available),
    .spare_o     (spare)
  );

  genvar k, n;
  generate
    if (AHEAD != 0) begin : gen_ahead
      sg_channel_turn #(.N(N)) u_turn (
        .clk_i  (clk_i),
        .rst_i  (rst_i),
        .req_i  (wants_i),
        .keep_i (!ended && (!free_q || |(chosen_o & wants_i))),
        .turn_o (chosen_o)
      );
    end else begin : gen_at_once
      wire [N-1:0] winner;

`ifndef WITHOUT_METERED
      sg_port_arbiter #(.N(N), .WEIGHT_W(1)) u_arbiter (
        .weight_i (send_i & {N{METERED != 0}}),
`else
      sg_port_arbiter #(.N(N)) u_arbiter (
`endif
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (wants_i),
        .accept_i (sent && free_q),
        .gnt_o    (winner)
      );

      assign chosen_o = winner | {N{!free_q}};
    end

    for (k = 0; k < NEEDS; k = k + 1) begin : gen_need
      wire [3:0] has;  // bit n: the counter holds the need less one, plus n

      for (n = 0; n < 4; n = n + 1) begin : gen_mark
        localparam COUNT = (k == 0 ? 1 : PACKET) - 1 + n;
        localparam [2**SPARE_W-1:0] REACHES = {2**SPARE_W{1'b1}} << (COUNT > 0 ? COUNT - 1 : 0);

        assign has[n] = COUNT == 0 || available && REACHES[spare];
      end

      wire [2:0] owing = write_o ? has[3:1] : has[2:0];
      wire [1:0] left  = credit_i ? owing[1:0] : owing[2:1];

      always @(posedge clk_i) enough_q[k] <= rst_i ? 1'b1 : left[1] || left[0] && !sent;
    end
  endgenerate

  sg_onehot_encoder #(.N(N)) u_source (.onehot_i(sender_q), .index_o(source));

  sg_mux #(.N(N), .WIDTH(WIDTH)) u_crossbar (.data_i(data_i), .index_i(source_q), .data_o(data_o));

  always @(posedge clk_i) begin
    free_q   <= rst_i ? 1'b1 : ended || free_q && !sent;
    write_o  <= rst_i ? 1'b0 : sent;
    sender_q <= send_i;
    source_q <= source;
  end

  assign beat_o   = enough_q[0];
  assign packet_o = enough_q[NEEDS-1] && (free_q || AHEAD != 0 && ORDERED != 0);
  assign free_o   = free_q;
  assign last_o   = free_q;

endmodule

`default_nettype wire
