// An arbiter of your own: requester FAVOURITE always wins, and the others take turns.
module custom_arbiter #(
  parameter integer N         = 4,
  parameter integer FAVOURITE = 0   // its own, which a description sets in `parameters`
) (
  input  wire         clk_i,
  input  wire         rst_i,
  input  wire [N-1:0] req_i,
  input  wire         accept_i,
  output wire [N-1:0] gnt_o
);

  localparam [N-1:0] MASK = 1 << FAVOURITE;

  sg_round_robin_arbiter #(.N(N), .WEIGHT_W(1)) u_turns (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (|(req_i & MASK) ? MASK : req_i),
    .weight_i ({N{1'b0}}),
    .accept_i (accept_i && (req_i & MASK) == 0),
    .gnt_o    (gnt_o)
  );

endmodule
