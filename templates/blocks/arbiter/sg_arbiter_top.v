// sg_arbiter_top: grants one of REQUESTERS requests.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_arbiter_top #(
  parameter integer REQUESTERS   = 4,  // how many can ask
  parameter integer WEIGHT_WIDTH = 1   // bits of each weight
) (
  input  wire                               clk,
  input  wire                               rst,     // synchronous, active high
  input  wire [REQUESTERS-1:0]              req,     // a bit for each requester
  input  wire [REQUESTERS*WEIGHT_WIDTH-1:0] weight,  // unsigned, requester 0 in the low bits
  input  wire                               accept,  // this cycle's grant is used
  output wire [REQUESTERS-1:0]              gnt      // one-hot or zero
);

  localparam integer MADE_FOR = 0;  // the only number of requesters that the policy suits; 0 if it suits any

  generate
    if (MADE_FOR != 0 && REQUESTERS != MADE_FOR) begin : gen_unsuited REQUESTERS_must_be_as_described_if_the_policy_counts_them u_error (); end
    if (REQUESTERS < 1 || REQUESTERS > 256) begin : gen_bad_requesters REQUESTERS_must_be_from_1_to_256 u_error (); end
    if (WEIGHT_WIDTH < 1 || WEIGHT_WIDTH > 24) begin : gen_bad_weight_width WEIGHT_WIDTH_must_be_from_1_to_24 u_error (); end
  endgenerate

  sg_arbiter #(.N(REQUESTERS), .WEIGHT_W(WEIGHT_WIDTH)) u_arbiter (
    .clk_i    (clk),
    .rst_i    (rst),
    .req_i    (req),
    .weight_i (weight),
    .accept_i (accept),
    .gnt_o    (gnt)
  );

endmodule

`default_nettype wire
