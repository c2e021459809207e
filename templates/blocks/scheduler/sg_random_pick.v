// sg_random_pick: picks one of the requests at random, afresh in every cycle.
`default_nettype none

module sg_random_pick #(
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

  sg_random_arbiter #(.N(N), .WEIGHT_W(WEIGHT_W), .SEED(SEED)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .weight_i (weight_i),
    .accept_i (1'b1),
    .gnt_o    (pick_o)
  );

  wire unused = &{1'b0, ahead_i};

endmodule

`default_nettype wire
