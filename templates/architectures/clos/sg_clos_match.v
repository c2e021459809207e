// sg_clos_match: one iteration of matching an input switch's inputs to its links. Combinational.
//
// Each unmatched input asks for every free link, each link grants one input, and each input accepts
// one link. With FEEDBACK, an input asks only for links whose middle switch can still reach its
// output switch. Matrices are indexed link*RADIX + input.
`default_nettype none

module sg_clos_match #(
  parameter integer RADIX    = 2,  // inputs
  parameter integer MIDDLES  = 2,  // links
  parameter integer GROUPS   = 2,  // output switches
  parameter integer FEEDBACK = 0,
  parameter integer GROUP_W  = GROUPS > 1 ? $clog2(GROUPS) : 1  // derived
) (
  input  wire [RADIX-1:0]          want_i,         // the input has a packet to start
  input  wire [RADIX*GROUP_W-1:0]  group_i,        // its output switch
  input  wire [MIDDLES*GROUPS-1:0] taken_i,        // bit middle*GROUPS + group: that link is in use
  input  wire [MIDDLES*RADIX-1:0]  matched_i,
  input  wire [MIDDLES*RADIX-1:0]  link_ahead_i,   // each link's pointer
  input  wire [RADIX*MIDDLES-1:0]  input_ahead_i,  // each input's
  output wire [MIDDLES*RADIX-1:0]  match_o         // the new pairs
);

  wire [RADIX-1:0]         settled;
  wire [MIDDLES*RADIX-1:0] grants, offers, accepts;

  sg_merge #(.N(MIDDLES), .WIDTH(RADIX)) u_settled (.data_i(matched_i), .data_o(settled));

  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(RADIX)) u_offers (.rows_i(grants), .columns_o(offers));
  sg_transpose #(.ROWS(RADIX), .COLUMNS(MIDDLES)) u_match (.rows_i(accepts), .columns_o(match_o));

  genvar r, h;
  generate
    for (r = 0; r < MIDDLES; r = r + 1) begin : gen_link
      wire [GROUPS-1:0] taken = taken_i[r*GROUPS +: GROUPS];
      wire [RADIX-1:0]  futile, unused_ahead;

      for (h = 0; h < RADIX; h = h + 1) begin : gen_feedback
        assign futile[h] = FEEDBACK != 0 && taken[group_i[h*GROUP_W +: GROUP_W]];
      end

      sg_rotating_pick #(.N(RADIX)) u_grant (
        .req_i   (want_i & ~settled & ~futile & {RADIX{~|matched_i[r*RADIX +: RADIX]}}),
        .ahead_i (link_ahead_i[r*RADIX +: RADIX]),
        .gnt_o   (grants[r*RADIX +: RADIX]),
        .ahead_o (unused_ahead)
      );
    end

    for (h = 0; h < RADIX; h = h + 1) begin : gen_input
      wire [MIDDLES-1:0] unused_ahead;

      sg_rotating_pick #(.N(MIDDLES)) u_accept (
        .req_i   (offers[h*MIDDLES +: MIDDLES]),
        .ahead_i (input_ahead_i[h*MIDDLES +: MIDDLES]),
        .gnt_o   (accepts[h*MIDDLES +: MIDDLES]),
        .ahead_o (unused_ahead)
      );
    end
  endgenerate

endmodule

`default_nettype wire
