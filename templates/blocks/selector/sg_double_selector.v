// sg_double_selector: grants the first k_i requesters in circular order from pointer_i.
//
// Combinational. DOUBLE_PPS of Zheng, Yang and Masetti, "Hardware scheduling in
// high-speed, high-capacity IP routers", 2002.
//
// A thermometer code splits the requests at the pointer, each part has prefix sums of
// its own, and the total of the part ahead is added to the sums of the part behind.
`default_nettype none

module sg_double_selector #(
  parameter integer N = 4  // requesters, 1 or more
) (
  input  wire [N-1:0]               req_i,
  input  wire [$clog2(N+1)-1:0]     k_i,        // 0 grants nothing
  input  wire [$clog2(N>1?N:2)-1:0] pointer_i,  // N or more counts as 0
  output wire [N-1:0]               gnt_o
);

  localparam SUM_W = $clog2(N + 1);
  wire [N-1:0]       ahead = {N{1'b1}} << pointer_i;
  wire [N*SUM_W-1:0] sums_ahead, sums_behind;
  wire [SUM_W-1:0]   total_ahead = sums_ahead[(N-1)*SUM_W +: SUM_W];

  sg_prefix_sums #(.N(N)) u_ahead  (.bits_i(req_i & ahead),  .sums_o(sums_ahead));
  sg_prefix_sums #(.N(N)) u_behind (.bits_i(req_i & ~ahead), .sums_o(sums_behind));

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_position
      wire [SUM_W-1:0] sum = ahead[i] ? sums_ahead[i*SUM_W +: SUM_W]
                                      : sums_behind[i*SUM_W +: SUM_W] + total_ahead;

      assign gnt_o[i] = req_i[i] && sum <= k_i;
    end
  endgenerate

endmodule

`default_nettype wire
