// sg_link_loads: counts, for each link of a router, the beats routed to it whose credits are not back, and four for
// each packet that waits. A count that wraps misleads a choice, and does no other harm.
//
// The loads may be imprecise and early, as in Kim, "High-radix interconnection networks", 2008, section 4.1.3.
`default_nettype none

module sg_link_loads #(
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer PORTS   = 5,
  parameter integer LOAD_W  = 6,
  parameter integer COUNT_W = 14,
  parameter integer SHIFT   = 0,  // low bits that are left out
  parameter integer AHEAD   = 0   // cycles
) (
  input  wire                    clk_i,
  input  wire                    rst_i,       // synchronous, active high
  input  wire [PORTS*LINKS-1:0]  routed_i,    // bit input*LINKS + link: a beat more is owed a credit
  input  wire [PORTS*LINKS-1:0]  waiting_i,   // a packet waits for the link, and none of it is counted yet
  input  wire [LINKS*VCS-1:0]    returned_i,
  output wire [LINKS*LOAD_W-1:0] loads_o      // saturating
);

  wire [LINKS*LOAD_W-1:0] loads;

  genvar l;
  generate
    for (l = 0; l < LINKS; l = l + 1) begin : gen_link
      reg [COUNT_W-1:0] count_q, count_d, waiting;
      integer           n, w;

      always @* begin
        count_d = count_q;
        for (n = 0; n < PORTS; n = n + 1) count_d = count_d + {{COUNT_W-1{1'b0}}, routed_i[n*LINKS + l]};
        for (n = 0; n < VCS; n = n + 1)   count_d = count_d - {{COUNT_W-1{1'b0}}, returned_i[l*VCS + n]};
      end

      always @* begin
        waiting = 0;
        for (w = 0; w < PORTS; w = w + 1) waiting = waiting + {{COUNT_W-1{1'b0}}, waiting_i[w*LINKS + l]};
      end

      always @(posedge clk_i) count_q <= rst_i ? 0 : count_d;

      wire [COUNT_W-1:0] load = count_q + (waiting << 2) >> SHIFT;

      assign loads[l*LOAD_W +: LOAD_W] = load[LOAD_W-1:0] | {LOAD_W{|load[COUNT_W-1:LOAD_W]}};
    end
  endgenerate

  sg_valid_delay #(.WIDTH(LINKS*LOAD_W), .CYCLES(AHEAD)) u_early (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i (loads),
    .valid_o (loads_o)
  );

endmodule

`default_nettype wire
