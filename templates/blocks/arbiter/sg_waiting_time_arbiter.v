// sg_waiting_time_arbiter: grants the request that has waited longest.
//
// Feeds a weighted arbiter with each request's waiting time: the accepted grants that
// it has lost in a row, saturating at 2^AGE_W - 1. Counting grants, and not cycles,
// keeps one long packet from saturating every counter. A held request waits for at
// most N-1 accepted grants if the counters reach N-1.
`default_nettype none

module sg_waiting_time_arbiter #(
  parameter integer N = 4,         // requesters, 1 or more
`ifndef WITHOUT_WEIGHT_W
  parameter integer WEIGHT_W = 1,  // bits per weight; this policy reads none
`endif
  parameter integer AGE_W = 4      // bits of each waiting time
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
`ifndef WITHOUT_WEIGHT_W
  input  wire [N*WEIGHT_W-1:0] weight_i,
`endif
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  localparam [AGE_W-1:0] ONE = 1;

  wire [N*AGE_W-1:0] ages;
  wire               moves = accept_i && (|req_i);

  sg_weighted_arbiter #(.N(N), .WEIGHT_W(AGE_W)) u_oldest (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .weight_i (ages),
    .accept_i (accept_i),
    .gnt_o    (gnt_o)
  );

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_requester
      reg  [AGE_W-1:0] age_q;
      wire             lost = req_i[i] && !gnt_o[i];

      always @(posedge clk_i) begin
        if (rst_i || (moves && !lost)) age_q <= {AGE_W{1'b0}};
        else if (moves && !(&age_q))   age_q <= age_q + ONE;
      end

      assign ages[i*AGE_W +: AGE_W] = age_q;
    end
  endgenerate
`ifndef WITHOUT_WEIGHT_W

  wire unused = &{1'b0, weight_i};
`endif

endmodule

`default_nettype wire
