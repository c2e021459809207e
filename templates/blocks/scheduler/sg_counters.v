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
  function [WIDTH*N-1:0] flips(input [WIDTH*N-1:0] planes, input [N-1:0] up);
    integer b;
    begin
      flips = ~0;
      for (b = 1; b < WIDTH; b = b + 1)
        flips[b*N +: N] = flips[(b-1)*N +: N] & ~(planes[(b-1)*N +: N] ^ up);
    end
  endfunction

  function [N-1:0] any_of(input [WIDTH*N-1:0] planes, input integer which);
    integer b;
    begin
      any_of = 0;
      for (b = 0; b < WIDTH; b = b + 1) if (which[b]) any_of = any_of | planes[b*N +: N];
    end
  endfunction

  always @(posedge clk_i) begin
    if (rst_i) planes_q <= 0;
    else       planes_q <= planes_q ^ (flips(planes_q, up_i) & {WIDTH{up_i ^ down_i}});
  end

  assign several_o = any_of(planes_q, ~1);
  assign some_o    = several_o | planes_q[N-1:0];
  assign full_o    = ~any_of(~planes_q, MOST);

endmodule

`default_nettype wire
