// sg_serial_grants: evaluates the first GRANTS requests that fit, one after the other, each
// against what the earlier ones left. Combinational. This is the paper's arbiter.
`default_nettype none

module sg_serial_grants #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer GRANTS  = 1
) (
  input  wire [INPUTS-1:0]         fits_i,
  input  wire [INPUTS*OUTPUTS-1:0] open_i,     // the wanted outputs that the input may have
  input  wire [INPUTS-1:0]         divisible_i,
  input  wire [INPUTS-1:0]         ahead_i,    // the order, as the pointer of sg_rotating_pick
  output wire [INPUTS-1:0]         granted_o,
  output wire [INPUTS*OUTPUTS-1:0] given_o,    // valid with granted_o
  output wire [OUTPUTS-1:0]        taken_o     // all that were given
);

  genvar i, g;
  generate
    for (g = 0; g < GRANTS; g = g + 1) begin : gen_grant
      wire [INPUTS-1:0]  candidates, granted_before, pick, unused_ahead;
      wire [OUTPUTS-1:0] taken_before, open;

      if (g == 0) begin : gen_first
        assign candidates     = fits_i;
        assign granted_before = {INPUTS{1'b0}};
        assign taken_before   = {OUTPUTS{1'b0}};
      end else begin : gen_later
        assign candidates     = gen_grant[g-1].candidates & ~gen_grant[g-1].pick;
        assign granted_before = gen_grant[g-1].granted;
        assign taken_before   = gen_grant[g-1].taken;
      end

      sg_rotating_pick #(.N(INPUTS)) u_pick (
        .req_i   (candidates),
        .ahead_i (ahead_i),
        .gnt_o   (pick),
        .ahead_o (unused_ahead)
      );

      sg_onehot_mux #(.N(INPUTS), .WIDTH(OUTPUTS)) u_open (.data_i(open_i), .select_i(pick), .data_o(open));

      wire [OUTPUTS-1:0] given   = open & ~taken_before;
      wire               success = given == open || (|given && |(pick & divisible_i));
      wire [OUTPUTS-1:0] taken   = success ? taken_before | open : taken_before;
      wire [INPUTS-1:0]  granted = success ? granted_before | pick : granted_before;
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      for (g = 0; g < GRANTS; g = g + 1) begin : gen_answer
        wire [OUTPUTS-1:0] given;
        if (g == 0) begin : gen_first
          assign given = open_i[i*OUTPUTS +: OUTPUTS];
        end else begin : gen_later
          assign given = gen_grant[g].pick[i] ? gen_grant[g].given : gen_answer[g-1].given;
        end
      end
      assign given_o[i*OUTPUTS +: OUTPUTS] = gen_answer[GRANTS-1].given;
    end
  endgenerate

  assign granted_o = gen_grant[GRANTS-1].granted;
  assign taken_o   = gen_grant[GRANTS-1].taken;

endmodule

`default_nettype wire
