// sg_heaviest_pick: picks the request of largest weight; among equals, the first from
// a pointer. The weighted arbiter of sg_max_weight_arbiter with its pointer outside.
// Combinational.
`default_nettype none

module sg_heaviest_pick #(
  parameter integer N        = 4,  // partners, 1 or more
  parameter integer CLASSES  = 1,  // must be 1
  parameter integer WEIGHT_W = 1,
  parameter integer SEED     = 1
) (
  input  wire                          clk_i,
  input  wire                          rst_i,     // synchronous, active high
  input  wire [CLASSES*N-1:0]          req_i,     // bit class*N + partner
  input  wire [CLASSES*N*WEIGHT_W-1:0] weight_i,
  input  wire [CLASSES*N-1:0]          ahead_i,   // a pointer for each class
  output wire [CLASSES*N-1:0]          pick_o     // one-hot or zero
);

  wire [N-1:0] heaviest, unused_ahead;

  sg_heaviest #(.N(N), .WEIGHT_W(WEIGHT_W)) u_heaviest (
    .req_i      (req_i),
    .weight_i   (weight_i),
    .heaviest_o (heaviest)
  );

  sg_rotating_pick #(.N(N)) u_ties (
    .req_i   (heaviest),
    .ahead_i (ahead_i),
    .gnt_o   (pick_o),
    .ahead_o (unused_ahead)
  );

  wire unused = &{1'b0, clk_i, rst_i, SEED == 0};

endmodule

`default_nettype wire
