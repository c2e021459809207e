// sg_channel_credits_proof: private and shared credits are neither lost nor made
// up, and no channel can take another's private ones.
`default_nettype none

module sg_channel_credits_proof #(
  parameter DEPTH     = 3,
  parameter PRIVATE   = 1,
  parameter THRESHOLD = 0
) (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire [1:0] spend_i,
  input  wire [1:0] return_i
);

  localparam COUNT_W = $clog2(2 * DEPTH) + 2;

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  reg  [COUNT_W-1:0] away0_q, away1_q;  // spent and not yet returned
  wire [1:0]         beat, unused_packet;

  wire [1:0] spent    = (spend_i[0] ? 2'b01 : spend_i) & beat;
  wire [1:0] returned = (return_i[0] ? 2'b01 : return_i) & {away1_q != 0, away0_q != 0};

  // The places that each channel fills or has a right to.
  wire [COUNT_W-1:0] claim0 = away0_q > PRIVATE ? away0_q : PRIVATE;
  wire [COUNT_W-1:0] claim1 = away1_q > PRIVATE ? away1_q : PRIVATE;

  sg_channel_credits #(.VCS(2), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .PACKET(1), .THRESHOLD(THRESHOLD)) u_dut (
    .clk_i    (clk_i),
    .rst_i    (rst),
    .spend_i  (spent),
    .return_i (returned),
    .beat_o   (beat),
    .packet_o (unused_packet)
  );

  always @(posedge clk_i) begin
    away0_q <= rst ? 0 : away0_q + spent[0] - returned[0];
    away1_q <= rst ? 0 : away1_q + spent[1] - returned[1];
  end

  always @* begin
    if (!rst) begin
      no_credit_lost:    assert (|beat || away0_q + away1_q == 2 * DEPTH);
      no_credit_made_up: assert (claim0 + claim1 <= 2 * DEPTH);
      private_is_kept:   assert ((beat[0] || away0_q >= PRIVATE) && (beat[1] || away1_q >= PRIVATE));
      one_takes_shared:  cover (away0_q == 2 * DEPTH - PRIVATE && beat[1]);
    end
  end

endmodule

`default_nettype wire
