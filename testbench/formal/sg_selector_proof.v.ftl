<#-- Takes SelectorPins. -->
// sg_selector_proof: the selector equals its plain specification.
`default_nettype none

module sg_selector_proof #(
  parameter REQUESTERS = 4,
  parameter GRANTS     = 4,
  parameter PTR_W      = $clog2(REQUESTERS > 1 ? REQUESTERS : 2)
) (
  input  wire                        clk_i,
  input  wire                        rst_i,
  input  wire                        accept_i,
  input  wire [PTR_W-1:0]            pointer_i,
  input  wire [REQUESTERS-1:0]       req_i,
  input  wire [$clog2(GRANTS+1)-1:0] k_i
);

  wire                  rst;
  wire [PTR_W-1:0]      pointer<#if !keepsPointer> = pointer_i</#if>;
  wire [REQUESTERS-1:0] gnt, expected;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_top #(.REQUESTERS(REQUESTERS), .GRANTS(GRANTS)) u_dut (
<#if keepsPointer>
    .clk     (clk_i),
    .rst     (rst),
    .accept  (accept_i),
</#if>
    .req     (req_i),
    .k       (k_i),
    .pointer (pointer),
    .gnt     (gnt)
  );

  sg_selector_spec #(.N(REQUESTERS), .GRANTS(GRANTS)) u_spec (
    .req_i     (req_i),
    .k_i       (k_i),
    .pointer_i (pointer),
    .gnt_o     (expected)
  );

  always @* if (!rst) begin
    grants_equal_specification: assert (gnt == expected);
<#if keepsPointer>
    pointer_names_a_requester:  assert (pointer < REQUESTERS);
</#if>
    last_requester_is_granted:  cover (gnt[REQUESTERS-1]);
    a_request_is_refused:       cover (gnt != req_i);
  end

endmodule

`default_nettype wire
