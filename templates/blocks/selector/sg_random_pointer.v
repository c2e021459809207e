// sg_random_pointer: draws a selector's pointer at random after accepted grants.
//
// RANDOM_SELECT of Zheng, Yang and Masetti, "Hardware scheduling in high-speed,
// high-capacity IP routers", 2002. The pointer starts at 0; later ones are a
// pseudo-random fraction of N.
`default_nettype none

module sg_random_pointer #(
  parameter integer N = 4,  // requesters, 1 or more
  parameter integer SEED = 1
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [N-1:0]               gnt_i,     // what the selector grants from pointer_o
  input  wire                       accept_i,  // those grants were used
  output wire [$clog2(N>1?N:2)-1:0] pointer_o
);

  localparam PTR_W = $clog2(N > 1 ? N : 2);
  localparam FRACTION_W = PTR_W + 8;

  wire [FRACTION_W-1:0] fraction, unused_remainder;
  reg  [PTR_W-1:0]      pointer_q;
  wire [PTR_W-1:0]      pointer_d;
  wire                  moves = accept_i && (|gnt_i);

  sg_random_bits #(.WIDTH(FRACTION_W), .SEED(SEED)) u_random (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .next_i (moves),
    .bits_o (fraction)
  );

  assign {pointer_d, unused_remainder} = {{PTR_W{1'b0}}, fraction} * N[PTR_W+FRACTION_W-1:0];

  always @(posedge clk_i) begin
    if (rst_i)      pointer_q <= {PTR_W{1'b0}};
    else if (moves) pointer_q <= pointer_d;
  end

  assign pointer_o = pointer_q;

endmodule

`default_nettype wire
