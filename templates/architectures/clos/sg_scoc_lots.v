// sg_scoc_lots: picks one of the requesters, each as likely as the next.
//
// In every cycle each draws a number for the next, and the lowest number wins. So the order is in
// registers before the requests come. A tie, 1 time in 256, goes to the lower requester.
`default_nettype none

module sg_scoc_lots #(
  parameter integer N    = 4,  // 2 to 16
  parameter integer SEED = 1
) (
  input  wire         clk_i,
  input  wire         rst_i,  // synchronous, active high
  input  wire [N-1:0] req_i,
  output wire [N-1:0] gnt_o   // one-hot or zero, in the same cycle
);

  localparam LOT_W = 8;
  localparam EACH  = 4;  // lots from one generator

  wire [N*LOT_W-1:0] lots;
  wire [N*N-1:0]     beaten;  // bit i*N + j: j comes before i

  genvar i, j;
  generate
    for (i = 0; i < N; i = i + EACH) begin : gen_generator
      localparam WIDTH = (N - i < EACH ? N - i : EACH) * LOT_W;

      sg_random_bits #(.WIDTH(WIDTH), .SEED(SEED*N + i)) u_random (
        .clk_i  (clk_i),
        .rst_i  (rst_i),
        .next_i (1'b1),
        .bits_o (lots[i*LOT_W +: WIDTH])
      );
    end

    for (i = 0; i < N; i = i + 1) begin : gen_requester
      for (j = 0; j < i; j = j + 1) begin : gen_pair
        reg first_q;

        always @(posedge clk_i) first_q <= lots[i*LOT_W +: LOT_W] < lots[j*LOT_W +: LOT_W];

        assign {beaten[i*N + j], beaten[j*N + i]} = {!first_q, first_q};
      end

      assign beaten[i*N + i] = 1'b0;
      assign gnt_o[i]        = req_i[i] && !(|(req_i & beaten[i*N +: N]));
    end
  endgenerate

endmodule

`default_nettype wire
