// sg_turn_pick: picks the first request from a pointer, in the highest class that has one.
//
// With several classes this is the arbiter of Darvishan, Yeganeh and Sarabchi, "Design
// and implementation of a fast VOQ scheduler for a switch fabric", 2008: the highest
// class selects its own pointer, and all share one encoder. Combinational.
`default_nettype none

module sg_turn_pick #(
  parameter integer N        = 4,  // partners, 1 or more
  parameter integer CLASSES  = 1,
  parameter integer WEIGHT_W = 1,
  parameter integer SEED     = 1
) (
  input  wire                          clk_i,
  input  wire                          rst_i,     // synchronous, active high
  input  wire [CLASSES*N-1:0]          req_i,     // bit class*N + partner
  input  wire [CLASSES*N*WEIGHT_W-1:0] weight_i,
  input  wire [CLASSES*N-1:0]          ahead_i,   // a pointer for each class
  output wire [CLASSES*N-1:0]          pick_o     // one-hot or zero
);

  wire [CLASSES-1:0] present, outranked;
  wire [CLASSES-1:0] highest = CLASSES == 1 ? {CLASSES{1'b1}} : present & ~outranked;
  wire [N-1:0]       req, ahead, pick, unused_ahead;

  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(present), .above_o(outranked));

  sg_onehot_mux #(.N(CLASSES), .WIDTH(N)) u_req   (.data_i(req_i),   .select_i(highest), .data_o(req));
  sg_onehot_mux #(.N(CLASSES), .WIDTH(N)) u_ahead (.data_i(ahead_i), .select_i(highest), .data_o(ahead));

  sg_rotating_pick #(.N(N)) u_pick (.req_i(req), .ahead_i(ahead), .gnt_o(pick), .ahead_o(unused_ahead));

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      assign present[c]       = |req_i[c*N +: N];
      assign pick_o[c*N +: N] = pick & {N{highest[c]}};
    end
  endgenerate

  wire unused = &{1'b0, clk_i, rst_i, weight_i, SEED == 0};

endmodule

`default_nettype wire
