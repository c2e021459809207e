// sg_k_scheduler_proof: whatever is requested, and however many links are free, the
// result is a k-matching.
`default_nettype none

module sg_k_scheduler_proof #(
  parameter INPUTS  = 4,
  parameter OUTPUTS = 4,
  parameter EDGES   = 1,
  parameter K       = 2,
  parameter MAXIMAL = 0  // 1: with all links free, no request is left that could be added
) (
  input  wire                            clk_i,
  input  wire                            rst_i,
  input  wire [INPUTS*EDGES*OUTPUTS-1:0] req_i,
  input  wire [INPUTS*$clog2(K+1)-1:0]   input_free_i,
  input  wire [OUTPUTS*$clog2(K+1)-1:0]  output_free_i
);

  localparam FREE_W = $clog2(K + 1);
  localparam [FREE_W-1:0] ALL = K;

  wire                            rst, unrequested, too_many, not_maximal;
  wire [INPUTS*EDGES*OUTPUTS-1:0] match;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_k_scheduler #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .EDGES(EDGES), .K(K)) u_dut (
    .clk_i         (clk_i),
    .rst_i         (rst),
    .req_i         (req_i),
    .input_free_i  (input_free_i),
    .output_free_i (output_free_i),
    .match_o       (match)
  );

  sg_k_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .EDGES(EDGES), .FREE_W(FREE_W)) u_rules (
    .req_i         (req_i),
    .input_free_i  (input_free_i),
    .output_free_i (output_free_i),
    .match_i       (match),
    .unrequested_o (unrequested),
    .too_many_o    (too_many),
    .not_maximal_o (not_maximal)
  );

  wire all_free = input_free_i == {INPUTS{ALL}} && output_free_i == {OUTPUTS{ALL}};

  always @* if (!rst) begin
    only_requests_are_matched:      assert (!unrequested);
    no_port_exceeds_its_free_links: assert (!too_many);
    if (MAXIMAL != 0) match_is_maximal: assert (!all_free || !not_maximal);
    last_request_is_matched:        cover (all_free && match[INPUTS*EDGES*OUTPUTS-1]);
  end

endmodule

`default_nettype wire
