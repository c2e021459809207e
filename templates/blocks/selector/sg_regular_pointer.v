// sg_regular_pointer: moves a selector's pointer by a fixed step after accepted grants.
//
// REGULAR_SELECT of Zheng, Yang and Masetti, "Hardware scheduling in high-speed,
// high-capacity IP routers", 2002. The pointer starts at 0, and visits every position
// only if STEP and N have no common factor.
`default_nettype none

module sg_regular_pointer #(
  parameter integer N = 4,  // requesters, 1 or more
  parameter integer STEP = 1
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [N-1:0]               gnt_i,     // what the selector grants from pointer_o
  input  wire                       accept_i,  // those grants were used
  output wire [$clog2(N>1?N:2)-1:0] pointer_o
);

  localparam PTR_W = $clog2(N > 1 ? N : 2);
  localparam FORWARD = STEP % N;
  localparam BACK    = N - FORWARD;

  reg  [PTR_W-1:0] pointer_q;
  wire             wraps = {1'b0, pointer_q} >= BACK[PTR_W:0];

  always @(posedge clk_i) begin
    if (rst_i)
      pointer_q <= {PTR_W{1'b0}};
    else if (accept_i && (|gnt_i))
      pointer_q <= wraps ? pointer_q - BACK[PTR_W-1:0] : pointer_q + FORWARD[PTR_W-1:0];
  end

  assign pointer_o = pointer_q;

endmodule

`default_nettype wire
