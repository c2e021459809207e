// sg_heaviest: keeps the requests that have the largest weight. Combinational.
//
// The bit-by-bit elimination of Yang, Zheng, Bhagyavati and Kurkovsky, "Programmable
// weighted arbiters for constructing switch schedulers", 2004: from the top bit down,
// if any surviving request has a 1, those with a 0 drop out. The rounds stand side
// by side, in O(N * WEIGHT_W) gates; sg_serial_weight_arbiter uses one for every bit.
`default_nettype none

module sg_heaviest #(
  parameter integer N = 4,        // requesters, 1 or more
  parameter integer WEIGHT_W = 4  // bits per weight
) (
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  output reg  [N-1:0]          heaviest_o
);

  reg [N-1:0] ones;  // survivors with a 1 in this round's bit
  integer b, i;

  always @* begin
    heaviest_o = req_i;
    for (b = WEIGHT_W - 1; b >= 0; b = b - 1) begin
      for (i = 0; i < N; i = i + 1) ones[i] = heaviest_o[i] & weight_i[i*WEIGHT_W + b];
      if (|ones) heaviest_o = ones;
    end
  end

endmodule

`default_nettype wire
