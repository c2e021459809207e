// A scheduler of one's own: the inputs choose one after another, each taking its first
// free output, and the input that goes first moves on by one in every cycle.
`default_nettype none

module greedy #(
  parameter INPUTS   = 4,
  parameter OUTPUTS  = 4,
  parameter CLASSES  = 1,  // always 1 here: switchgen puts an IMC unit in front for classes
  parameter WEIGHT_W = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,  // bit input*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  output reg  [CLASSES*INPUTS*OUTPUTS-1:0]          match_o
);

  wire [INPUTS-1:0] early;

  rotation #(.N(INPUTS)) u_rotation (.clk_i(clk_i), .rst_i(rst_i), .early_o(early));

  reg [OUTPUTS-1:0] free, wanted;
  integer pass, i;

  always @* begin
    match_o = 0;
    free    = {OUTPUTS{1'b1}};
    for (pass = 0; pass < 2; pass = pass + 1)
      for (i = 0; i < INPUTS; i = i + 1) begin
        wanted = req_i[i*OUTPUTS +: OUTPUTS] & free & {OUTPUTS{early[i] == (pass == 0)}};
        wanted = wanted & -wanted;
        free   = free & ~wanted;
        match_o[i*OUTPUTS +: OUTPUTS] = match_o[i*OUTPUTS +: OUTPUTS] | wanted;
      end
  end

  wire unused = &{1'b0, weight_i};

endmodule

// Marks the input that goes first, and those above it.
module rotation #(
  parameter N = 4
) (
  input  wire         clk_i,
  input  wire         rst_i,
  output reg  [N-1:0] early_o
);

  wire [N-1:0] next = early_o << 1;

  always @(posedge clk_i) early_o <= (rst_i || next == 0) ? {N{1'b1}} : next;

endmodule

`default_nettype wire
