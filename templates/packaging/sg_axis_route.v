// sg_axis_route: finds the output of one input's packets in M_BASE and M_TOP.
//
// tdest_i is read on a packet's first beat. A packet with no route, or one that
// CONNECT forbids, is taken even if ready_i stays low, and never offered. No
// latency, and ready_o does not depend on this cycle's valid_i or tdest_i.
`default_nettype none

module sg_axis_route #(
  parameter integer OUTPUTS = 4,
  parameter integer TDEST_W = 2,
  parameter [OUTPUTS*TDEST_W-1:0] BASE    = 0,  // 0: the top bits of tdest_i number the output
  parameter [OUTPUTS*TDEST_W-1:0] TOP     = 0,
  parameter [OUTPUTS-1:0]         CONNECT = {OUTPUTS{1'b1}},
  parameter integer DEST_W  = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // derived
) (
  input  wire               clk_i,
  input  wire               rst_i,  // synchronous, active high
  input  wire               valid_i,
  output wire               ready_o,
  input  wire               last_i,
  input  wire [TDEST_W-1:0] tdest_i,
  output wire               valid_o,
  input  wire               ready_i,
  output wire [DEST_W-1:0]  dest_o
);

  // Whether an output's range shares a value with that of a lower output.
  function overlaps(input integer out);
    integer lower;
    begin
      overlaps = 1'b0;
      for (lower = 0; lower < out; lower = lower + 1) begin
        if (BASE[out*TDEST_W +: TDEST_W] <= TOP[lower*TDEST_W +: TDEST_W]
            && BASE[lower*TDEST_W +: TDEST_W] <= TOP[out*TDEST_W +: TDEST_W]) overlaps = 1'b1;
      end
    end
  endfunction

  wire [OUTPUTS-1:0] match;
  wire [DEST_W-1:0]  dest;
  wire               unused_tdest = ^tdest_i;

  genvar o;
  generate
    if (BASE != 0) begin : gen_ranges
      for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
        localparam [TDEST_W-1:0] LOW  = BASE[o*TDEST_W +: TDEST_W];
        localparam [TDEST_W-1:0] HIGH = TOP[o*TDEST_W +: TDEST_W];

        if (LOW > HIGH) begin : gen_backwards
          M_TOP_is_below_M_BASE u_error ();
        end else if (overlaps(o)) begin : gen_overlap
          M_BASE_and_M_TOP_give_ranges_that_overlap u_error ();
        end else if (LOW == HIGH) begin : gen_value
          assign match[o] = tdest_i == LOW;
        end else begin : gen_range
          // The extra bit keeps linters quiet about a range that reaches either end.
          assign match[o] = {tdest_i, 1'b1} > {LOW, 1'b0} && {tdest_i, 1'b0} < {HIGH, 1'b1};
        end
      end

      sg_onehot_encoder #(.N(OUTPUTS)) u_encoder (.onehot_i(match), .index_o(dest));

    end else if (OUTPUTS > 1) begin : gen_top_bits
      assign dest = tdest_i[TDEST_W-1 -: DEST_W];

      sg_onehot_decoder #(.N(OUTPUTS)) u_decoder (.valid_i(1'b1), .index_i(dest), .onehot_o(match));

    end else begin : gen_only_output
      assign dest  = 1'b0;
      assign match = 1'b1;
    end
  endgenerate

  localparam ALL_ROUTED = BASE == 0 && &CONNECT && OUTPUTS == 1 << $clog2(OUTPUTS);

  reg              inside_q;   // a packet has begun
  reg              routed_q;
  reg              discard_q;  // the packet on offer has no route
  reg [DEST_W-1:0] dest_q;

  wire routed = ALL_ROUTED || (inside_q ? routed_q : |(match & CONNECT));

  always @(posedge clk_i) begin
    if (rst_i)                   inside_q <= 1'b0;
    else if (valid_i && ready_o) inside_q <= !last_i;

    discard_q <= !rst_i && valid_i && !routed && !(ready_o && last_i);
    routed_q  <= routed;
    dest_q    <= dest_o;
  end

  assign ready_o = ready_i || discard_q;
  assign valid_o = valid_i && routed;
  assign dest_o  = inside_q ? dest_q : dest;

endmodule

`default_nettype wire
