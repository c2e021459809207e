// sg_counters: N small up-down counters, stored bit plane by bit plane.
//
// A counter must not be taken below 0 or above 2**WIDTH - 1. Whole planes make few,
// wide operations, which tools handle far faster than N instances.
`default_nettype none

module sg_counters #(
  parameter integer N     = 4,
  parameter integer WIDTH = 2,
  parameter integer MOST  = 1   // the count that full_o reports
) (
  input  wire         clk_i,
  input  wire         rst_i,      // synchronous, active high
  input  wire [N-1:0] up_i,
  input  wire [N-1:0] down_i,
  output wire [N-1:0] some_o,     // 1 or more
  output wire [N-1:0] several_o,  // 2 or more
  output wire [N-1:0] full_o      // has every bit of MOST set
);

  reg [WIDTH*N-1:0] planes_q;  // bit b of counter n is bit b*N + n

  // down_i comes late in the cycle, so up_i alone sets the direction.
  reg [WIDTH*N-1:0] flips;
  reg [N-1:0]       several, full;
  integer           b, c;

  always @* begin
    flips = ~0;
    for (b = 1; b < WIDTH; b = b + 1) flips[b*N +: N] = flips[(b-1)*N +: N] & ~(planes_q[(b-1)*N +: N] ^ up_i);
  end

  always @* begin
    {several, full} = {{N{1'b0}}, {N{1'b1}}};
    for (c = 0; c < WIDTH; c = c + 1) begin
      if (c != 0)  several = several | planes_q[c*N +: N];
      if (MOST[c]) full    = full & planes_q[c*N +: N];
    end
  end

  always @(posedge clk_i) begin
    if (rst_i) planes_q <= 0;
    else       planes_q <= planes_q ^ (flips & {WIDTH{up_i ^ down_i}});
  end

  assign several_o = several;
  assign some_o    = several | planes_q[N-1:0];
  assign full_o    = full;

endmodule

`default_nettype wire
