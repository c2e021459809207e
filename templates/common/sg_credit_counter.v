// sg_credit_counter: counts a sender's credits, one for each free place in a
// buffer elsewhere.
//
// A credit is spent in a cycle with spend_i and available_o; spend_i alone does
// nothing. One that comes back on return_i can be spent in the next cycle. The
// user never lets the count pass CREDITS.
//
// The register holds the count less one, so its sign bit says "none" without a
// comparison, and one adder both spends and returns.
`default_nettype none

module sg_credit_counter #(
  parameter integer CREDITS = 4,        // the most that it holds, 1 or more
  parameter integer START   = CREDITS,  // what it holds after reset
  parameter integer SPARE_W = CREDITS > 1 ? $clog2(CREDITS) : 1  // derived
) (
  input  wire               clk_i,
  input  wire               rst_i,        // synchronous, active high
  input  wire               spend_i,
  input  wire               return_i,
  output wire               available_o,  // registered: there is a credit
  output wire [SPARE_W-1:0] spare_o       // with available_o: how many more there are
);

  localparam [31:0] FIRST = START - 1;

  reg  [SPARE_W:0] spare_q;
  wire [SPARE_W:0] spare_d;
  wire             unused_sum;

  wire spent = spend_i && available_o;

  // The extra low bit makes return_i the adder's carry in.
  assign {spare_d, unused_sum} = {spare_q, 1'b1} + {{(SPARE_W + 1){spent}}, return_i};

  always @(posedge clk_i) spare_q <= rst_i ? FIRST[SPARE_W:0] : spare_d;

  assign available_o = !spare_q[SPARE_W];
  assign spare_o     = spare_q[SPARE_W-1:0];

  generate
    if (CREDITS < 1) begin : gen_bad_credits
      CREDITS_must_be_at_least_1 u_error ();
    end
  endgenerate

endmodule

`default_nettype wire
