// sg_arbiter_top: grants one of REQUESTERS requests, in the same cycle.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_arbiter_top #(
  parameter integer REQUESTERS   = 4,  // 1 or more
  parameter integer WEIGHT_WIDTH = 1   // bits of each weight
) (
  input  wire                               clk,
  input  wire                               rst,     // synchronous, active high
  input  wire [REQUESTERS-1:0]              req,     // a bit for each requester
  input  wire [REQUESTERS*WEIGHT_WIDTH-1:0] weight,  // unsigned, requester 0 in the low bits
  input  wire                               accept,  // this cycle's grant is used
  output wire [REQUESTERS-1:0]              gnt      // one-hot or zero
);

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
