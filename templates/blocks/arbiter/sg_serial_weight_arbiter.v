// sg_serial_weight_arbiter: finds the request of largest weight, one bit of the weights in each cycle.
//
// From Yang et al., "Programmable weighted arbiters for constructing switch schedulers",
// 2004, in the form that uses one round's O(N) gates for every bit. Only the multiplexers that
// pick the round's bit grow with WEIGHT_W.
//
// A decision starts in a cycle with a request and none under way, among the requests of that cycle.
// Their weights must stay as they are for WEIGHT_W cycles. From then on gnt_o names one of the heaviest
// that still asks. The decision ends when that grant is accepted, or when none of them asks.
`default_nettype none

module sg_serial_weight_arbiter #(
  parameter integer N = 4,        // requesters, 1 or more
  parameter integer WEIGHT_W = 1  // bits per weight
) (
  input  wire                  clk_i,
  input  wire                  rst_i,     // synchronous, active high
  input  wire [N-1:0]          req_i,
  input  wire [N*WEIGHT_W-1:0] weight_i,
  input  wire                  accept_i,  // this cycle's grant was used
  output wire [N-1:0]          gnt_o
);

  localparam BIT_W = WEIGHT_W > 1 ? $clog2(WEIGHT_W) : 1;
  localparam [31:0] TOP = WEIGHT_W - 1;

  reg  [BIT_W-1:0] bit_q;  // of this round
  reg              first_q, decided_q;
  reg  [N-1:0]     survivors_q;
  wire [N-1:0]     digits, survivors;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_requester
      sg_mux #(.N(WEIGHT_W), .WIDTH(1)) u_digit (
        .data_i  (weight_i[i*WEIGHT_W +: WEIGHT_W]),
        .index_i (bit_q),
        .data_o  (digits[i])
      );
    end
  endgenerate

  sg_heaviest #(.N(N), .WEIGHT_W(1)) u_round (
    .req_i      (first_q ? req_i : survivors_q),
    .weight_i   (digits),
    .heaviest_o (survivors)
  );

  wire [N-1:0] tied = decided_q ? survivors_q & req_i : {N{1'b0}};

  sg_tie_arbiter #(.N(N)) u_ties (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (tied),
    .accept_i (accept_i),
    .gnt_o    (gnt_o)
  );

  always @(posedge clk_i) begin
    if (rst_i || (decided_q && (accept_i || ~|tied))) begin
      bit_q     <= TOP[BIT_W-1:0];
      first_q   <= 1'b1;
      decided_q <= 1'b0;
    end else if (first_q ? |req_i : !decided_q) begin
      bit_q     <= bit_q - 1'b1;
      first_q   <= 1'b0;
      decided_q <= ~|bit_q;
    end
    if (!decided_q) survivors_q <= survivors;
  end

endmodule

`default_nettype wire
