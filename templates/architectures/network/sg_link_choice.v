// sg_link_choice: picks the least loaded of some links.
//
// Ties go to the first from a starting place below SPREAD, which a byte of `draws_i` gives as a fraction. With
// SAMPLES above 0, only that many links, drawn at random, are compared. Combinational.
`default_nettype none

module sg_link_choice #(
  parameter integer LINKS   = 4,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer LOAD_W  = 6,
  parameter integer SAMPLES = 0
) (
  input  wire [LINKS-1:0]         allowed_i,
  input  wire [LINKS*LOAD_W-1:0]  loads_i,
  input  wire [(SAMPLES+1)*8-1:0] draws_i,   // a byte for the ties, and one for each sample
  output wire [LINKS-1:0]         link_o,    // one-hot or zero
  output wire [LOAD_W-1:0]        load_o
);

  localparam [31:0] PLACES = SPREAD;

  wire [LINKS-1:0] compared, lightest, unused_ahead;

  genvar n;
  generate
    if (SAMPLES == 0) begin : gen_all
      assign compared = allowed_i;
    end else begin : gen_sampled
      wire [SAMPLES*LINKS-1:0] samples, unused_sample_ahead;

      for (n = 0; n < SAMPLES; n = n + 1) begin : gen_sample
        sg_rotating_pick #(.N(LINKS)) u_sample (
          .req_i   (allowed_i),
          .ahead_i ({LINKS{1'b1}} << ({24'd0, draws_i[(n+1)*8 +: 8]} * PLACES >> 8)),
          .gnt_o   (samples[n*LINKS +: LINKS]),
          .ahead_o (unused_sample_ahead[n*LINKS +: LINKS])
        );
      end

      sg_merge #(.N(SAMPLES), .WIDTH(LINKS)) u_samples (.data_i(samples), .data_o(compared));
    end
  endgenerate

  sg_heaviest #(.N(LINKS), .WEIGHT_W(LOAD_W)) u_lightest (.req_i(compared), .weight_i(~loads_i), .heaviest_o(lightest));

  sg_rotating_pick #(.N(LINKS)) u_ties (
    .req_i   (lightest),
    .ahead_i ({LINKS{1'b1}} << ({24'd0, draws_i[7:0]} * PLACES >> 8)),
    .gnt_o   (link_o),
    .ahead_o (unused_ahead)
  );

  sg_onehot_mux #(.N(LINKS), .WIDTH(LOAD_W)) u_load (.data_i(loads_i), .select_i(link_o), .data_o(load_o));

endmodule

`default_nettype wire
