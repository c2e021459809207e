<#-- Takes SelectorPins. -->
// sg_selector_top: grants the first k requesters from a pointer, in the same cycle.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_selector_top #(
  parameter integer REQUESTERS = 4,  // how many can ask
  parameter integer GRANTS     = 4   // the most grants at once
) (
<#if keepsPointer>
  input  wire                                          clk,
  input  wire                                          rst,      // synchronous, active high
  input  wire                                          accept,   // this cycle's grants are used
</#if>
  input  wire [REQUESTERS-1:0]                         req,      // a bit for each requester
  input  wire [$clog2(GRANTS+1)-1:0]                   k,        // how many to grant
  ${keepsPointer?then("output", "input ")} wire [$clog2(REQUESTERS>1?REQUESTERS:2)-1:0] pointer,  // the requester that comes first
  output wire [REQUESTERS-1:0]                         gnt       // those granted
);

  localparam K_W   = $clog2(GRANTS + 1);
  localparam SUM_W = $clog2(REQUESTERS + 1);

  generate
    if (REQUESTERS < 1 || REQUESTERS > 256) begin : gen_bad_requesters REQUESTERS_must_be_from_1_to_256 u_error (); end
    if (GRANTS < 1 || GRANTS > REQUESTERS) begin : gen_bad_grants GRANTS_must_be_from_1_to_REQUESTERS u_error (); end
  endgenerate

  reg [SUM_W-1:0] limit;

  always @* begin
    limit          = {SUM_W{1'b0}};
    limit[K_W-1:0] = (GRANTS < REQUESTERS && k >= GRANTS[K_W-1:0]) ? GRANTS[K_W-1:0] : k;
  end

  sg_selector #(.N(REQUESTERS)) u_selector (
    .req_i     (req),
    .k_i       (limit),
    .pointer_i (pointer),
    .gnt_o     (gnt)
  );
<#if keepsPointer>

  sg_pointer #(.N(REQUESTERS)) u_pointer (
    .clk_i     (clk),
    .rst_i     (rst),
    .gnt_i     (gnt),
    .accept_i  (accept),
    .pointer_o (pointer)
  );
</#if>

endmodule

`default_nettype wire
