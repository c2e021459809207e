// sg_selector_spec: what a selector should grant, said as plainly as possible.
//
// Walks round the circle once from the pointer, counting k down.
`default_nettype none

module sg_selector_spec #(
  parameter N      = 4,
  parameter GRANTS = 4
) (
  input  wire [N-1:0]                req_i,
  input  wire [$clog2(GRANTS+1)-1:0] k_i,
  input  wire [$clog2(N>1?N:2)-1:0]  pointer_i,
  output reg  [N-1:0]                gnt_o
);

  localparam K_W   = $clog2(GRANTS + 1);
  localparam PTR_W = $clog2(N > 1 ? N : 2);

  reg [K_W-1:0] left;
  integer lap, i;

  // The first lap takes the positions from the pointer up, the second those below it.
  always @* begin
    gnt_o = {N{1'b0}};
    left  = (k_i >= GRANTS[K_W-1:0]) ? GRANTS[K_W-1:0] : k_i;
    for (lap = 0; lap < 2; lap = lap + 1)
      for (i = 0; i < N; i = i + 1)
        if ((i[PTR_W:0] < {1'b0, pointer_i}) == lap[0] && req_i[i] && left != 0) begin
          gnt_o[i] = 1'b1;
          left     = left - 1'b1;
        end
  end

endmodule

`default_nettype wire
