// sg_adaptive_target: sends a packet that may take any of several targets to one of the best,
// by round robin. It chooses at the first beat, and the packet keeps that target.
`default_nettype none

module sg_adaptive_target #(
  parameter integer N = 2
) (
  input  wire         clk_i,
  input  wire         rst_i,    // synchronous, active high
  input  wire [N-1:0] named_i,  // one-hot; zero while there is no beat
  input  wire         free_i,   // the packet may go elsewhere
  input  wire         last_i,
  input  wire         take_i,   // the beat moves on, if there is one
  input  wire [N-1:0] best_i,   // zero keeps every packet to its named target
  output wire [N-1:0] target_o
);

  reg          inside_q;  // past a packet's first beat
  reg  [N-1:0] target_q;
  wire [N-1:0] pick;

  wire moves   = take_i && |named_i;
  wire chooses = !inside_q && free_i && |best_i;

  sg_round_robin_arbiter #(.N(N)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (best_i),
    .accept_i (moves && chooses),
    .gnt_o    (pick)
  );

  assign target_o = ~|named_i ? {N{1'b0}} : inside_q ? target_q : chooses ? pick : named_i;

  always @(posedge clk_i) begin
    if (rst_i)      inside_q <= 1'b0;
    else if (moves) inside_q <= !last_i;
    if (moves) target_q <= target_o;
  end

endmodule

`default_nettype wire
