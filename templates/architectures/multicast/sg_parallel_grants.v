// sg_parallel_grants: evaluates all requests side by side. Combinational.
//
// Every output goes to the first request that fits and is open to it, in one order for all
// outputs. A request is granted if it wins all its open outputs or, if it is divisible, any.
// So the first request in the order is always granted, as in the paper's arbiter.
`default_nettype none

module sg_parallel_grants #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer MULTICAST = 1   // 0 if no request names more than one output
) (
  input  wire [INPUTS-1:0]         fits_i,
  input  wire [INPUTS*OUTPUTS-1:0] open_i,     // the wanted outputs that the input may have
  input  wire [INPUTS-1:0]         divisible_i,
  input  wire [INPUTS-1:0]         ahead_i,    // the order, as the pointer of sg_rotating_pick
  output wire [INPUTS-1:0]         granted_o,
  output wire [INPUTS*OUTPUTS-1:0] given_o,    // valid with granted_o
  output wire [OUTPUTS-1:0]        taken_o     // all that were given
);

  wire [INPUTS*OUTPUTS-1:0] bids, taken;
  wire [OUTPUTS*INPUTS-1:0] bidders, winners;
  wire [OUTPUTS-1:0]        asked, merged;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [OUTPUTS-1:0] open = open_i[i*OUTPUTS +: OUTPUTS];
      wire [OUTPUTS-1:0] won  = given_o[i*OUTPUTS +: OUTPUTS];

      assign bids[i*OUTPUTS +: OUTPUTS]  = MULTICAST == 0 || fits_i[i] ? open : {OUTPUTS{1'b0}};
      assign granted_o[i]                = MULTICAST == 0 || divisible_i[i] ? |won : fits_i[i] && won == open;
      assign taken[i*OUTPUTS +: OUTPUTS] = granted_o[i] ? won : {OUTPUTS{1'b0}};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [INPUTS-1:0] unused_ahead;

      sg_rotating_pick #(.N(INPUTS)) u_pick (
        .req_i   (bidders[o*INPUTS +: INPUTS]),
        .ahead_i (ahead_i),
        .gnt_o   (winners[o*INPUTS +: INPUTS]),
        .ahead_o (unused_ahead)
      );

      assign asked[o] = |bidders[o*INPUTS +: INPUTS];
    end
  endgenerate

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_bids (.rows_i(bids), .columns_o(bidders));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_wins (.rows_i(winners), .columns_o(given_o));
  sg_merge #(.N(INPUTS), .WIDTH(OUTPUTS)) u_taken (.data_i(taken), .data_o(merged));

  assign taken_o = MULTICAST != 0 ? merged : asked;

endmodule

`default_nettype wire
