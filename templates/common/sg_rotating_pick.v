// sg_rotating_pick: picks the first request in circular order from a pointer.
//
// A programmable priority encoder, combinational, on parallel prefixes. The pointer
// is a thermometer code: ahead_i is set from the first position in the order up to
// N-1, and all zeros means position 0, as all ones does.
`default_nettype none

module sg_rotating_pick #(
  parameter integer N = 4  // requesters, 1 or more
) (
  input  wire [N-1:0] req_i,
  input  wire [N-1:0] ahead_i,
  output wire [N-1:0] gnt_o,   // one-hot or zero
  output wire [N-1:0] ahead_o  // the pointer just past the winner; unmoved if there is none
);

  wire [N-1:0] preferred = req_i & ahead_i;
  wire [N-1:0] preferred_below, preferred_above, req_below, req_above;

  sg_prefix_or #(.N(N), .DOWNWARD(0)) u_preferred_below (.bits_i(preferred), .before_o(preferred_below));
  sg_prefix_or #(.N(N), .DOWNWARD(1)) u_preferred_above (.bits_i(preferred), .before_o(preferred_above));
  sg_prefix_or #(.N(N), .DOWNWARD(0)) u_req_below       (.bits_i(req_i),     .before_o(req_below));
  sg_prefix_or #(.N(N), .DOWNWARD(1)) u_req_above       (.bits_i(req_i),     .before_o(req_above));

  // Each position decides from its own prefixes, so no signal has to reach all N.
  wire [N-1:0] beaten = ahead_i & preferred_below | ~ahead_i & (preferred_above | req_below);
  wire [N-1:0] past_winner = ahead_i & (preferred_below | ~req_i & ~req_above)
                           | ~ahead_i & req_below & ~preferred_above;

  assign gnt_o = req_i & ~beaten;
  // Position 0 is past nobody; saying so saves the flip-flop that would hold it.
  assign ahead_o = past_winner & ({N{1'b1}} << 1);

endmodule

`default_nettype wire
