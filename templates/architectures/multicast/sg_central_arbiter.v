// sg_central_arbiter: gives out sets of outputs from a register of those that are free.
//
// A request fits if all its outputs are free or, if it is divisible, any of them.
// In each cycle the first GRANTS requests that fit are evaluated one after the other,
// each against what the earlier ones left.
//
// The order starts at the senior input, which keeps that place until its eldest packet is granted.
// Nobody else is given an output that the senior wants, so a wide request cannot
// starve among narrow ones.
`default_nettype none

module sg_central_arbiter #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer GRANTS  = 1
) (
  input  wire                      clk_i,
  input  wire                      rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]         claim_i,   // it wants to be senior, and falls when it has had its turn
  input  wire [INPUTS-1:0]         req_i,     // falls for a cycle or more after a grant
  input  wire [INPUTS*OUTPUTS-1:0] wanted_i,  // zero without req_i
  input  wire [INPUTS-1:0]         divisible_i,
  output wire [INPUTS-1:0]         senior_o,  // registered, one-hot or zero
  output wire [INPUTS-1:0]         fits_o,
  output wire [INPUTS-1:0]         granted_o,
  output wire [INPUTS*OUTPUTS-1:0] given_o,   // valid with granted_o
  input  wire [OUTPUTS-1:0]        done_i     // these outputs are free again
);

  reg  [OUTPUTS-1:0] available_q;  // the paper's resource available register
  wire [OUTPUTS-1:0] reserved;
  wire [INPUTS-1:0]  after_senior;

  sg_token #(.N(INPUTS)) u_senior (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .want_i   (claim_i),
    .holder_o (senior_o)
  );

  sg_any_below #(.N(INPUTS)) u_order (.bits_i(senior_o), .below_o(after_senior));

  sg_onehot_mux #(.N(INPUTS), .WIDTH(OUTPUTS)) u_reserved (
    .data_i   (wanted_i),
    .select_i (senior_o),
    .data_o   (reserved)
  );

  genvar i, g;
  generate
    for (g = 0; g < GRANTS; g = g + 1) begin : gen_grant
      wire [INPUTS-1:0]  candidates, granted_before, pick, unused_ahead;
      wire [OUTPUTS-1:0] available, wanted;

      if (g == 0) begin : gen_first
        assign candidates     = fits_o;
        assign granted_before = {INPUTS{1'b0}};
        assign available      = available_q;
      end else begin : gen_later
        assign candidates     = gen_grant[g-1].candidates & ~gen_grant[g-1].pick;
        assign granted_before = gen_grant[g-1].granted;
        assign available      = gen_grant[g-1].left;
      end

      sg_rotating_pick #(.N(INPUTS)) u_pick (
        .req_i   (candidates),
        .ahead_i (senior_o | after_senior),
        .gnt_o   (pick),
        .ahead_o (unused_ahead)
      );

      sg_onehot_mux #(.N(INPUTS), .WIDTH(OUTPUTS)) u_wanted (
        .data_i   (wanted_i),
        .select_i (pick),
        .data_o   (wanted)
      );

      wire [OUTPUTS-1:0] given   = wanted & available & (|(pick & senior_o) ? wanted : ~reserved);
      wire               success = g == 0 || given == wanted || (|given && |(pick & divisible_i));
      wire [OUTPUTS-1:0] left    = success ? available & ~given : available;
      wire [INPUTS-1:0]  granted = success ? granted_before | pick : granted_before;
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [OUTPUTS-1:0] wanted = wanted_i[i*OUTPUTS +: OUTPUTS];
      wire [OUTPUTS-1:0] open   = senior_o[i] ? available_q : available_q & ~reserved;

      assign fits_o[i] = req_i[i] && (divisible_i[i] ? |(wanted & open) : ~|(wanted & ~open));

      for (g = 0; g < GRANTS; g = g + 1) begin : gen_answer
        wire [OUTPUTS-1:0] given;

        if (g == 0) begin : gen_first
          assign given = gen_grant[0].given;
        end else begin : gen_later
          assign given = gen_grant[g].pick[i] ? gen_grant[g].given : gen_answer[g-1].given;
        end
      end

      assign given_o[i*OUTPUTS +: OUTPUTS] = gen_answer[GRANTS-1].given;
    end
  endgenerate

  assign granted_o = gen_grant[GRANTS-1].granted;

  always @(posedge clk_i) begin
    available_q <= rst_i ? {OUTPUTS{1'b1}} : gen_grant[GRANTS-1].left | done_i;
  end

endmodule

`default_nettype wire
