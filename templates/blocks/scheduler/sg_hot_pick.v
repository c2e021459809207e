// sg_hot_pick: a round-robin pick whose pointer visits one partner more often.
//
// The weighted schedule of Li, Panwar and Chao, "On the performance of a dual
// round-robin switch", 2001. A turn of N + VISITS - 1 stops starts at the hot partner
// and comes back to it at even distances among the others. Combinational.
`default_nettype none

module sg_hot_pick #(
  parameter integer N      = 4,  // partners
  parameter integer VISITS = 2,  // stops at the hot one
  parameter integer HOT    = 0   // its number, modulo N
) (
  input  wire [N-1:0]        req_i,
  input  wire [N+VISITS-2:0] ahead_i,  // the pointer, as a thermometer code over the stops
  output wire [N+VISITS-2:0] stop_o,   // the stop picked
  output wire [N-1:0]        pick_o    // its partner
);

  localparam STOPS = N + VISITS - 1;

  wire [STOPS-1:0] req, hot, unused_ahead;

  genvar s;
  generate
    for (s = 0; s < STOPS; s = s + 1) begin : gen_stop
      localparam IS_HOT  = s * VISITS % STOPS < VISITS;
      localparam PARTNER = (HOT + (IS_HOT ? 0 : s - s * VISITS / STOPS)) % N;

      assign req[s] = req_i[PARTNER];
      assign hot[s] = IS_HOT;

      if (!IS_HOT) begin : gen_other
        assign pick_o[PARTNER] = stop_o[s];
      end
    end
  endgenerate

  sg_rotating_pick #(.N(STOPS)) u_pick (
    .req_i   (req),
    .ahead_i (ahead_i),
    .gnt_o   (stop_o),
    .ahead_o (unused_ahead)
  );

  assign pick_o[HOT % N] = |(stop_o & hot);

endmodule

`default_nettype wire
