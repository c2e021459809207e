// sg_convert_selector: grants the first k_i requesters in circular order from pointer_i.
//
// Combinational. CONVERT_PPS of Zheng, Yang and Masetti, "Hardware scheduling in
// high-speed, high-capacity IP routers", 2002.
//
// Prefix sums from position 0 are converted to sums from the pointer: every position
// subtracts the requests behind the pointer, and those behind it add the total. The
// paper's formula for the latter leaves out the subtraction; its example needs it.
`default_nettype none

module sg_convert_selector #(
  parameter integer N = 4  // requesters, 1 or more
) (
  input  wire [N-1:0]               req_i,
  input  wire [$clog2(N+1)-1:0]     k_i,        // 0 grants nothing
  input  wire [$clog2(N>1?N:2)-1:0] pointer_i,  // N or more counts as 0
  output wire [N-1:0]               gnt_o
);

  localparam SUM_W = $clog2(N + 1);
  wire [N-1:0]       ahead = {N{1'b1}} << pointer_i;
  wire [N-1:0]       last_behind = ~ahead & ~(~ahead >> 1);
  wire [N*SUM_W-1:0] sums;
  wire [SUM_W-1:0]   total = sums[(N-1)*SUM_W +: SUM_W];

  sg_prefix_sums #(.N(N)) u_sums (.bits_i(req_i), .sums_o(sums));

  reg [SUM_W-1:0] total_behind;
  integer p;

  always @* begin
    total_behind = {SUM_W{1'b0}};
    for (p = 0; p < N; p = p + 1)
      total_behind = total_behind | sums[p*SUM_W +: SUM_W] & {SUM_W{last_behind[p]}};
  end

  wire [SUM_W-1:0] offset_ahead  = -total_behind;
  wire [SUM_W-1:0] offset_behind = total - total_behind;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_position
      wire [SUM_W-1:0] sum = sums[i*SUM_W +: SUM_W] + (ahead[i] ? offset_ahead : offset_behind);

      assign gnt_o[i] = req_i[i] && sum <= k_i;
    end
  endgenerate

endmodule

`default_nettype wire
