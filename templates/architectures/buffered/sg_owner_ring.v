// sg_owner_ring: passes an output round its buffers, a packet at a time, in few levels of logic.
//
// One buffer always owns the output. For each buffer, a register names the next one that had a beat
// in the cycle before, so the choice is made before it is needed and for any owner. That costs N * N
// flip-flops and, for all but the owner, a cycle. A buffer that has run empty meanwhile owns the output for one
// idle cycle. A buffer with a beat waits for at most N - 1 packets.
`default_nettype none

module sg_owner_ring #(
  parameter integer N = 4  // buffers, 1 or more
) (
  input  wire         clk_i,
  input  wire         rst_i,    // synchronous, active high
  input  wire [N-1:0] valid_i,
  input  wire [N-1:0] more_i,   // the buffer is to keep the output, if it owns it
  input  wire         room_i,   // the owner changes only with this
  output reg  [N-1:0] owner_o   // one-hot
);

  localparam [N-1:0] FIRST = 1;

  wire [N*N-1:0] moves;
  wire [N-1:0]   owner_d;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_buffer
      localparam [N-1:0] SELF = FIRST << i;

      reg  [N-1:0] successor_q;
      wire [N-1:0] successor, unused_ahead;

      sg_rotating_pick #(.N(N)) u_successor (
        .req_i   (valid_i | SELF),
        .ahead_i ({N{1'b1}} << (i + 1)),
        .gnt_o   (successor),
        .ahead_o (unused_ahead)
      );

      always @(posedge clk_i) successor_q <= rst_i ? SELF : successor;

      assign moves[i*N +: N] = room_i && !more_i[i] ? successor_q : SELF;
    end
  endgenerate

  sg_onehot_mux #(.N(N), .WIDTH(N)) u_move (.data_i(moves), .select_i(owner_o), .data_o(owner_d));

  always @(posedge clk_i) owner_o <= rst_i ? FIRST : owner_d;

endmodule

`default_nettype wire
