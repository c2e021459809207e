// sg_head_rescue: sees to it that every packet gets an output channel in the end.
//
// Speculative requests come and go, so round-robin arbiters alone could refuse one
// for ever. A token visits the N input channels in turn, and stays with one until its
// first beat has gone. After PATIENCE cycles of that, no other channel may start a
// packet to the same output.
`default_nettype none

module sg_head_rescue #(
  parameter N        = 4,
  parameter DEST_W   = 2,
  parameter PATIENCE = 64  // 1 or more
) (
  input  wire                clk_i,
  input  wire                rst_i,    // synchronous, active high
  input  wire [N-1:0]        stuck_i,  // a first beat waited in the last cycle
  input  wire [N*DEST_W-1:0] dests_i,  // its output
  output wire [N-1:0]        yield_o,  // start no packet to dest_o
  output reg  [DEST_W-1:0]   dest_o
);

  localparam INDEX_W = N > 1 ? $clog2(N) : 1;
  localparam WAIT_W  = $clog2(PATIENCE + 1);

  localparam [31:0]  LAST  = N - 1;
  localparam [31:0]  LIMIT = PATIENCE;
  localparam [N-1:0] NONE  = 0;

  reg  [INDEX_W-1:0] token_q;
  reg  [WAIT_W-1:0]  waited_q;
  wire [N-1:0]       holder;

  wire urgent = waited_q == LIMIT[WAIT_W-1:0];
  wire stays  = |(stuck_i & holder);

  sg_onehot_decoder #(.N(N)) u_holder (
    .valid_i  (1'b1),
    .index_i  (token_q),
    .onehot_o (holder)
  );

  always @(posedge clk_i) begin
    if (rst_i || (!stays && token_q == LAST[INDEX_W-1:0])) token_q <= {INDEX_W{1'b0}};
    else if (!stays)                                       token_q <= token_q + 1'b1;

    if (rst_i || !stays) waited_q <= {WAIT_W{1'b0}};
    else if (!urgent)    waited_q <= waited_q + 1'b1;

    dest_o <= dests_i[token_q*DEST_W +: DEST_W];
  end

  assign yield_o = urgent && stays ? ~holder : NONE;

endmodule

`default_nettype wire
