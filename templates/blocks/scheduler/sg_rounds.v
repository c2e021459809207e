// sg_rounds: iterations of a matching in a row, each on what those before left.
`default_nettype none

module sg_rounds #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // the higher class wins
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer ROUNDS   = 1,
  parameter integer SPLIT    = 0,  // as in sg_round; only with one round
  parameter integer NUMBER   = 0,  // of the first round
  parameter integer INPUT_VISITS  = 1,  // as in sg_round
  parameter integer OUTPUT_VISITS = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,       // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,       // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire                                       first_i,     // round 0 is a matching's first iteration
  input  wire [ROUNDS-1:0]                          counts_i,    // the rounds whose matches count
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o,
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          remaining_o  // the requests between unmatched ports
);

  localparam CELLS     = CLASSES * INPUTS * OUTPUTS;
  localparam POINTER_W = 2*CELLS + CLASSES * (INPUTS*(INPUT_VISITS - 1) + OUTPUTS*(OUTPUT_VISITS - 1));

  genvar r;
  generate
    for (r = 0; r < ROUNDS; r = r + 1) begin : gen_round
      wire [CELLS-1:0]     req, answer, remaining;
      wire [CELLS-1:0]     earlier;  // the matches of the rounds before
      wire [CELLS-1:0]     match = counts_i[r] ? earlier | answer : earlier;
      wire [POINTER_W-1:0] ahead;
      wire [INPUTS-1:0]    inputs;
      wire [OUTPUTS-1:0]   outputs;

      sg_round #(
        .INPUTS    (INPUTS),
        .OUTPUTS   (OUTPUTS),
        .CLASSES   (CLASSES),
        .WEIGHT_W  (WEIGHT_W),
        .POINTER_W (POINTER_W),
        .KEEPER    (r == 0 ? 1 : 0),
        .SPLIT     (SPLIT),
        .NUMBER    (NUMBER + r)
      ) u_round (
        .clk_i          (clk_i),
        .rst_i          (rst_i),
        .req_i          (req),
        .weight_i       (weight_i),
        .ahead_i        (gen_round[0].ahead),
        .ahead_o        (ahead),
        .move_inputs_i  ({INPUTS{first_i}}),
        .move_outputs_i ({OUTPUTS{first_i}}),
        .match_o        (answer),
        .inputs_o       (inputs),
        .outputs_o      (outputs),
        .remaining_o    (remaining)
      );

      if (r == 0) begin : gen_first
        assign req     = req_i;
        assign earlier = 0;
      end else begin : gen_later
        assign req     = gen_round[r-1].remaining;
        assign earlier = gen_round[r-1].match;
      end

      wire unused = &{1'b0, ahead, inputs, outputs};
    end
  endgenerate

  assign match_o     = gen_round[ROUNDS-1].match;
  assign remaining_o = gen_round[ROUNDS-1].remaining;

endmodule

`default_nettype wire
