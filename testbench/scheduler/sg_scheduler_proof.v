// sg_scheduler_proof: whatever is requested, a scheduler's result is a matching.
`default_nettype none

module sg_scheduler_proof #(
  parameter INPUTS   = 4,
  parameter OUTPUTS  = 4,
  parameter CLASSES  = 1,
  parameter WEIGHT_W = 1,
  parameter MAXIMAL  = 0  // 1: no request is left between two idle ports
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i
);

  wire                              rst;
  wire [CLASSES*INPUTS*OUTPUTS-1:0] match;
  wire [INPUTS-1:0]                 matched;
  wire                              unrequested, input_twice, output_twice, not_maximal;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_scheduler #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .WEIGHT_W(WEIGHT_W)) u_dut (
    .clk_i    (clk_i),
    .rst_i    (rst),
    .req_i    (req_i),
    .weight_i (weight_i),
    .match_o  (match)
  );

  sg_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_rules (
    .req_i          (req_i),
    .match_i        (match),
    .unrequested_o  (unrequested),
    .input_twice_o  (input_twice),
    .output_twice_o (output_twice),
    .not_maximal_o  (not_maximal),
    .inputs_o       (matched)
  );

  always @* if (!rst) begin
    only_requests_are_matched: assert (!unrequested);
    no_input_is_matched_twice: assert (!input_twice);
    no_output_is_matched_twice: assert (!output_twice);
    if (MAXIMAL != 0) match_is_maximal: assert (!not_maximal);
    every_port_is_matched: cover (&matched[(INPUTS <= OUTPUTS ? INPUTS : OUTPUTS)-1:0]);
  end

endmodule

`default_nettype wire
