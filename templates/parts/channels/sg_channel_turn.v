// sg_channel_turn: a turn that goes round N requesters, and is known a cycle ahead.
//
// Unless keep_i, the turn passes to the next other requester. If there is none it stays.
// The search starts behind the holder of the cycle before, which keeps it off keep_i's path
// and still passes nobody over.
`default_nettype none

module sg_channel_turn #(
  parameter integer N = 2
) (
  input  wire         clk_i,
  input  wire         rst_i,   // synchronous, active high
  input  wire [N-1:0] req_i,
  input  wire         keep_i,
  output wire [N-1:0] turn_o   // registered, one-hot
);

  localparam [N-1:0] FIRST = 1;

  reg  [N-1:0] turn_q, above_q;
  wire [N-1:0] above, next, unused_ahead;
  wire [N-1:0] others = req_i & ~turn_q;

  sg_prefix_or #(.N(N), .DOWNWARD(0)) u_above (.bits_i(turn_q), .before_o(above));

  sg_rotating_pick #(.N(N)) u_next (.req_i(others), .ahead_i(above_q), .gnt_o(next), .ahead_o(unused_ahead));

  wire         moves  = !keep_i && |others;
  wire [N-1:0] turn_d = N == 2 ? turn_q ^ {N{moves}} : turn_q & {N{!moves}} | next & {N{!keep_i}};

  always @(posedge clk_i) begin
    turn_q  <= rst_i ? FIRST : turn_d;
    above_q <= rst_i ? {N{1'b0}} : above;
  end

  assign turn_o = N > 1 ? turn_q : FIRST;

endmodule

`default_nettype wire
