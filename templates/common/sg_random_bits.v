// sg_random_bits: a repeatable stream of pseudo-random numbers.
//
// The 32-bit xorshift generator (13, 17, 5) of Marsaglia, "Xorshift RNGs", 2003.
// SEED is hashed first, so that instances numbered 1, 2, 3 give unrelated streams.
`default_nettype none

module sg_random_bits #(
  parameter integer WIDTH = 8,  // bits per number, 1 to 32
  parameter integer SEED = 1    // any 32-bit value
) (
  input  wire             clk_i,
  input  wire             rst_i,   // synchronous, active high
  input  wire             next_i,  // show another number in the next cycle
  output wire [WIDTH-1:0] bits_o
);

  localparam [31:0] GOLDEN = 32'h9e3779b9;  // 2^32 over the golden ratio
  localparam [31:0] SPREAD = SEED * GOLDEN + GOLDEN;
  localparam [31:0] HASHED = (SPREAD ^ (SPREAD >> 16)) * GOLDEN;
  localparam [31:0] START  = (HASHED == 0) ? GOLDEN : HASHED;  // zero would stay zero

  reg  [31:0] state_q;
  wire [31:0] first   = state_q ^ (state_q << 13);
  wire [31:0] second  = first ^ (first >> 17);
  wire [31:0] state_d = second ^ (second << 5);

  always @(posedge clk_i) begin
    if (rst_i)       state_q <= START;
    else if (next_i) state_q <= state_d;
  end

  assign bits_o = state_q[31 -: WIDTH];

endmodule

`default_nettype wire
