// twins: a fabric `a` and its mutant `b` under the same legal traffic, which the solver picks.
//
// differs_o rises if a user could tell them apart at the pins. A beat is one vector for all ports,
// and the macros of pins.v say which pin has which of its bits. All clocks are one.
module twins #(
  parameter PORTS  = 2,
  parameter IN_W   = 1,
  parameter OUT_W  = 1,
  parameter SEEN_W = 1  // the outputs that belong to no beat
) (
  input  wire             clk_i,
  input  wire             reset_i,
  input  wire [PORTS-1:0] valid_i,
  input  wire [IN_W-1:0]  beats_i,
  input  wire [PORTS-1:0] ready_i,
  output wire             differs_o
);

  // For each port, the bits that are its own.
  localparam [PORTS*IN_W-1:0]  IN_OWN  = `IN_OWN;
  localparam [PORTS*OUT_W-1:0] OUT_OWN = `OUT_OWN;

  reg             started = 1'b0;
  reg [PORTS-1:0] valid;
  reg [IN_W-1:0]  beats, held;
  reg [OUT_W-1:0] shown;

  wire              rst = reset_i || !started;
  wire [PORTS-1:0]  a_ready, a_valid, b_ready, b_valid;
  wire [OUT_W-1:0]  a_beats, b_beats;
  wire [SEEN_W-1:0] a_seen, b_seen;

  integer p;
  always @* begin
    {held, shown} = 0;
    for (p = 0; p < PORTS; p = p + 1) begin
      if (valid[p] && !a_ready[p]) held = held | IN_OWN[p*IN_W +: IN_W];
      if (a_valid[p]) shown = shown | OUT_OWN[p*OUT_W +: OUT_W];
    end
  end

  always @(posedge clk_i) begin
    started <= 1'b1;
    valid   <= rst ? 0 : valid & ~a_ready | valid_i;
    beats   <= beats & held | beats_i & ~held;
  end

  assign differs_o = !rst && |{valid & (a_ready ^ b_ready), a_valid ^ b_valid, shown & (a_beats ^ b_beats), a_seen ^ b_seen};

  a `SIZE u_a (`PINS(a_ready, a_valid, a_beats, a_seen));
  b `SIZE u_b (`PINS(b_ready, b_valid, b_beats, b_seen));

  assign {a_seen[0], b_seen[0]} = 0;

endmodule
