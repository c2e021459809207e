// sg_grant_queue: the grants that one port has been given and has not yet used.
//
// A grant is one-hot. It reaches the head two cycles after it came, and the next
// takes its place in the cycle after it is done. crowded_o asks for no more; it stays
// low while grants leave as fast as they come.
`default_nettype none

module sg_grant_queue #(
  parameter integer N         = 4,  // the bits of a grant
  parameter integer LOOKAHEAD = 2   // grants that may still come once crowded_o is high
) (
  input  wire         clk_i,
  input  wire         rst_i,    // synchronous, active high
  input  wire [N-1:0] grant_i,  // one-hot or zero
  output wire         crowded_o,
  output reg  [N-1:0] head_o,   // one-hot or zero
  input  wire         done_i
);

  localparam INDEX_W = N > 1 ? $clog2(N) : 1;
  localparam DEPTH   = LOOKAHEAD + 3;  // a full FIFO takes nothing even as it gives

  localparam [DEPTH-1:0] ONE = 1;

  wire [INDEX_W-1:0] index, next_index;
  wire [N-1:0]       next;
  wire               next_valid, unused_ready;
  reg                held_q;   // there is a head
  reg  [DEPTH-1:0]   level_q;  // of the FIFO, as a thermometer code

  wire push    = |grant_i;
  wire advance = !held_q || done_i;

  sg_onehot_encoder #(.N(N)) u_encoder (.onehot_i(grant_i), .index_o(index));

  sg_register_fifo #(.WIDTH(INDEX_W), .DEPTH(DEPTH)) u_fifo (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (push),
    .in_ready_o  (unused_ready),
    .in_data_i   (index),
    .out_valid_o (next_valid),
    .out_ready_i (advance),
    .out_data_o  (next_index)
  );

  sg_onehot_decoder #(.N(N), .INDEX_W(INDEX_W)) u_decoder (
    .valid_i  (next_valid),
    .index_i  (next_index),
    .onehot_o (next)
  );

  wire pop = advance && next_valid;

  always @(posedge clk_i) begin
    if (rst_i || advance) begin
      held_q <= !rst_i && next_valid;
      head_o <= rst_i ? {N{1'b0}} : next;
    end

    if (rst_i)            level_q <= {DEPTH{1'b0}};
    else if (push != pop) level_q <= push ? level_q << 1 | ONE : level_q >> 1;
  end

  assign crowded_o = level_q[1];

endmodule

`default_nettype wire
