// sg_priority_matrix: keeps N requesters in an order, and grants the first that asks.
//
// From Satpathy et al., "High radix self-arbitrating switch fabric with multiple
// arbitration schemes and quality of service", 2012: a bit per pair says which of
// the two wins, and each request inhibits those that it beats. The paper stores
// every bit and its mirror image; here only the half above the diagonal is kept.
// After reset the order is 0, 1, 2 and so on. gnt_o follows req_i in the same cycle.
`default_nettype none

module sg_priority_matrix #(
  parameter integer N = 4,        // requesters, 1 or more
  parameter integer TO_FRONT = 0  // where an accepted winner goes: 1 first, 0 last
) (
  input  wire         clk_i,
  input  wire         rst_i,     // synchronous, active high
  input  wire [N-1:0] req_i,
  input  wire         accept_i,  // this cycle's grant was used
  output wire [N-1:0] gnt_o
);

  wire [N-1:0] beaten_from_above;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_matrix_row
      localparam [N-1:0] ABOVE = {N{1'b1}} << (i + 1);

      reg  [N-1:0] beats_q;  // the higher-numbered requesters that i comes before
      wire [N-1:0] won     = {N{gnt_o[i]}};
      wire [N-1:0] beats_d = (TO_FRONT != 0) ? beats_q & ~gnt_o | won : beats_q & ~won | gnt_o;
      wire [N-1:0] inhibits = beats_q & {N{req_i[i]}};
      wire [N-1:0] inhibited;  // by this row or a lower one

      if (i == 0) begin : gen_first
        assign inhibited = inhibits;
      end else begin : gen_later
        assign inhibited = inhibits | gen_matrix_row[i-1].inhibited;
      end

      assign beaten_from_above[i] = |(req_i & ~beats_q & ABOVE);

      always @(posedge clk_i) begin
        if (rst_i)         beats_q <= ABOVE;
        else if (accept_i) beats_q <= beats_d & ABOVE;
      end
    end
  endgenerate

  assign gnt_o = req_i & ~beaten_from_above & ~gen_matrix_row[N-1].inhibited;

endmodule

`default_nettype wire
