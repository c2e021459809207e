// sg_priority_pointer: moves a selector's pointer past the highest-numbered accepted grant.
//
// PRIORITY_SELECT of Zheng, Yang and Masetti, "Hardware scheduling in high-speed,
// high-capacity IP routers", 2002. This follows the paper's formula, with which its
// example disagrees. The pointer starts at 0. When the grants wrap around it returns
// to 0 or stays above them, so low requesters are favoured.
`default_nettype none

module sg_priority_pointer #(
  parameter integer N = 4  // requesters, 1 or more
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [N-1:0]               gnt_i,     // what the selector grants from pointer_o
  input  wire                       accept_i,  // those grants were used
  output wire [$clog2(N>1?N:2)-1:0] pointer_o
);

  localparam PTR_W = $clog2(N > 1 ? N : 2);
  wire [N-1:0] gnt_above;

  sg_any_above #(.N(N)) u_above (.bits_i(gnt_i), .above_o(gnt_above));

  wire [N-1:0] highest = gnt_i & ~gnt_above;

  reg [PTR_W-1:0] pointer_q, pointer_d;
  integer i;

  always @* begin
    pointer_d = {PTR_W{1'b0}};
    for (i = 1; i <= N; i = i + 1)
      pointer_d = pointer_d | i[PTR_W-1:0] & {PTR_W{highest[i-1] && i < N}};
  end

  always @(posedge clk_i) begin
    if (rst_i)                     pointer_q <= {PTR_W{1'b0}};
    else if (accept_i && (|gnt_i)) pointer_q <= pointer_d;
  end

  assign pointer_o = pointer_q;

endmodule

`default_nettype wire
