// sg_speculative_arbiter: grants one of N requests, some of which are speculative.
//
// With PRIORITIZED a speculative request wins only if there is no other. Each kind
// then has its own arbiter, whose priority moves only when that kind wins (section 4.4
// of Kim, Dally, Towles and Gupta, "Microarchitecture of a High-Radix Router", 2005).
`default_nettype none

module sg_speculative_arbiter #(
  parameter integer N           = 4,
  parameter integer PRIORITIZED = 0
) (
  input  wire         clk_i,
  input  wire         rst_i,  // synchronous, active high
  input  wire [N-1:0] req_i,
  input  wire [N-1:0] speculative_i,
  output wire [N-1:0] gnt_o
);

  wire [N-1:0] preferred = PRIORITIZED != 0 ? req_i & ~speculative_i : {N{1'b0}};
  wire [N-1:0] first, second;

  sg_arbiter #(.N(N)) u_any (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .accept_i (~|preferred),
    .gnt_o    (second)
  );

  generate
    if (PRIORITIZED != 0) begin : gen_prioritized
      sg_arbiter #(.N(N)) u_preferred (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (preferred),
        .accept_i (1'b1),
        .gnt_o    (first)
      );
    end else begin : gen_plain
      assign first = {N{1'b0}};
    end
  endgenerate

  assign gnt_o = |preferred ? first : second;

endmodule

`default_nettype wire
