// sg_address_set: sets the bit of each of N addresses that is valid. Combinational.
//
// Each half of an address is decoded by itself, so one small LUT serves a bit for two or
// three addresses. X in an address that is not valid does no harm.
`default_nettype none

module sg_address_set #(
  parameter integer N      = 4,
  parameter integer BITS   = 4,  // 2**ADDR_W or fewer
  parameter integer ADDR_W = 2
) (
  input  wire [N-1:0]        valid_i,
  input  wire [N*ADDR_W-1:0] address_i,
  output wire [BITS-1:0]     set_o
);

  localparam LOW_W = (ADDR_W + 1) / 2;
  localparam LOWS  = 2**LOW_W;
  localparam HIGHS = 2**(ADDR_W - LOW_W);

  reg [HIGHS*LOWS-1:0] set;
  reg [ADDR_W-1:0]     address;
  reg [LOWS-1:0]       low;
  integer n, h;
  always @* begin
    set = 0;
    for (n = 0; n < N; n = n + 1) begin
      address = address_i[n*ADDR_W +: ADDR_W];
      low     = {{LOWS-1{1'b0}}, 1'b1} << address[LOW_W-1:0];
      for (h = 0; h < HIGHS; h = h + 1)
        set[h*LOWS +: LOWS] = set[h*LOWS +: LOWS] | low & {LOWS{valid_i[n] && address >> LOW_W == h[ADDR_W-1:0]}};
    end
  end

  assign set_o = set[BITS-1:0];

  wire unused = ^set;

endmodule

`default_nettype wire
