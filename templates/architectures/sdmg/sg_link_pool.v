// sg_link_pool: deals a group's free links to its new matches, and holds each link to
// the end of its packet.
//
// The first match gets the first free link, and so on. There must be no more matches
// than free_o says.
`default_nettype none

module sg_link_pool #(
  parameter integer N       = 4,  // those that can be matched
  parameter integer LINKS   = 2,
  parameter integer SLOTTED = 0   // a link has its owner only from the cycle after the match
) (
  input  wire                       clk_i,
  input  wire                       rst_i,     // synchronous, active high
  input  wire [LINKS-1:0]           usable_i,  // the link could take a new packet
  output wire [$clog2(LINKS+1)-1:0] free_o,
  input  wire [N-1:0]               match_i,
  input  wire [N-1:0]               ending_i,  // its packet's last beat moves
  output wire [LINKS*N-1:0]         owner_o,   // one-hot or zero for each link, in this cycle
  output reg  [LINKS*N-1:0]         before_o   // the same in the cycle before
);

  localparam FREE_W = $clog2(LINKS + 1);

  reg  [LINKS-1:0]        busy_q;
  reg  [LINKS-1:0]        counted_q;  // a slotted scheduler may be about to use it
  wire [LINKS-1:0]        free = (usable_i | counted_q) & ~busy_q;
  wire [LINKS*FREE_W-1:0] sums;

  sg_prefix_sums #(.N(LINKS)) u_free (.bits_i(free), .sums_o(sums));

  always @(posedge clk_i) counted_q <= SLOTTED != 0 && !rst_i ? free : {LINKS{1'b0}};

  assign free_o = sums[(LINKS-1)*FREE_W +: FREE_W];

  genvar l;
  generate
    for (l = 0; l < LINKS; l = l + 1) begin : gen_deal
      wire [N-1:0] left, behind;
      wire [N-1:0] dealt = left & ~behind & {N{free[l]}};
      wire [N-1:0] kept  = before_o[l*N +: N] & {N{busy_q[l]}};
      wire [N-1:0] owner = SLOTTED != 0 ? kept : dealt | kept;

      sg_any_below #(.N(N)) u_first (.bits_i(left), .below_o(behind));

      if (l == 0) begin : gen_first
        assign left = match_i;
      end else begin : gen_later
        assign left = gen_deal[l-1].left & ~gen_deal[l-1].dealt;
      end

      always @(posedge clk_i) begin
        busy_q[l]          <= !rst_i && (|(owner & ~ending_i) || SLOTTED != 0 && |dealt);
        before_o[l*N +: N] <= rst_i ? {N{1'b0}} : dealt | kept;
      end

      assign owner_o[l*N +: N] = owner;
    end
  endgenerate

  wire unused = ^sums;

endmodule

`default_nettype wire
