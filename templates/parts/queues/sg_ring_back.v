// sg_ring_back: the place that lies STEPS before another in a ring. Combinational.
//
// Where the ring's size is a power of two it is written in gates, which synthesis can merge with the
// multiplexer before it, as it cannot a carry chain.
`default_nettype none

module sg_ring_back #(
  parameter integer PLACES = 4,
  parameter integer WIDTH  = 2,  // enough for PLACES - 1
  parameter integer STEPS  = 1
) (
  input  wire [WIDTH-1:0] place_i,
  output reg  [WIDTH-1:0] place_o
);

  localparam BACK = STEPS % PLACES;
  localparam WRAP = PLACES - BACK;

  generate
    if ((PLACES & (PLACES - 1)) == 0) begin : gen_gates
      reg borrow;

      integer b;
      always @* begin
        borrow = 1'b0;
        for (b = 0; b < WIDTH; b = b + 1) begin
          place_o[b] = b < $clog2(PLACES) && place_i[b] ^ BACK[b] ^ borrow;
          borrow     = BACK[b] ? borrow || !place_i[b] : borrow && !place_i[b];
        end
      end
    end else begin : gen_adder
      wire wraps = {1'b0, place_i} + 1'b1 <= BACK[WIDTH:0];

      always @* place_o = wraps ? place_i + WRAP[WIDTH-1:0] : place_i - BACK[WIDTH-1:0];
    end
  endgenerate

endmodule

`default_nettype wire
