// sg_shift_selector: grants the first k_i requesters in circular order from pointer_i.
//
// Combinational. SHIFT_PPS of Zheng, Yang and Masetti, "Hardware scheduling in
// high-speed, high-capacity IP routers", 2002.
//
// One barrel shifter brings the pointer to position 0, the prefix sums are compared
// with k_i there, and a second shifter takes the grants back.
`default_nettype none

module sg_shift_selector #(
  parameter integer N = 4  // requesters, 1 or more
) (
  input  wire [N-1:0]               req_i,
  input  wire [$clog2(N+1)-1:0]     k_i,        // 0 grants nothing
  input  wire [$clog2(N>1?N:2)-1:0] pointer_i,  // N or more counts as 0
  output wire [N-1:0]               gnt_o
);

  localparam SUM_W = $clog2(N + 1);
  localparam PTR_W = $clog2(N > 1 ? N : 2);

  // Rotates down, or up, in one stage per bit of the distance.
  wire [PTR_W-1:0]   start = ({1'b0, pointer_i} < N[PTR_W:0]) ? pointer_i : {PTR_W{1'b0}};
  reg  [N-1:0]       req, chosen;
  wire [N*SUM_W-1:0] sums;
  wire [N-1:0]       within_k;

  sg_prefix_sums #(.N(N)) u_sums (.bits_i(req), .sums_o(sums));

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_position
      assign within_k[i] = sums[i*SUM_W +: SUM_W] <= k_i;
    end
  endgenerate

  integer down, up;

  always @* begin
    req = req_i;
    for (down = 0; down < PTR_W; down = down + 1) if (start[down]) req = req >> (1 << down) | req << N - (1 << down);
  end

  always @* begin
    chosen = within_k;
    for (up = 0; up < PTR_W; up = up + 1) if (start[up]) chosen = chosen << (1 << up) | chosen >> N - (1 << up);
  end

  assign gnt_o = req_i & chosen;

endmodule

`default_nettype wire
