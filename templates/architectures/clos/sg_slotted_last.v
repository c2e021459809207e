// sg_slotted_last: one output switch under sg_slotted_dispatcher. Each output picks one of the
// links that ask for it. While its packet is under way, no other packet asks.
`default_nettype none

module sg_slotted_last #(
  parameter integer RADIX   = 2,  // outputs
  parameter integer MIDDLES = 2,  // links
  parameter integer PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1,     // derived
  parameter integer LINK_W  = MIDDLES > 1 ? $clog2(MIDDLES) : 1  // derived
) (
  input  wire                           clk_i,
  input  wire                           rst_i,      // synchronous, active high
  input  wire                           picking_i,  // its cycle of the slot
  input  wire [MIDDLES-1:0]             asks_i,     // only with picking_i
  input  wire [MIDDLES*(1+PLACE_W)-1:0] tag_i,      // {last, output}
  output reg  [MIDDLES-1:0]             won_o,      // in the cycle after
  input  wire [RADIX-1:0]               room_i,     // the output can take a cell
  output wire [RADIX-1:0]               chosen_o,   // with picking_i: it gets one
  output reg  [RADIX-1:0]               used_o,     // the same, for a slot from the cycle after
  output reg  [RADIX-1:0]               free_o,     // it is between packets after that
  output reg  [RADIX*LINK_W-1:0]        setting_o
);

  wire [MIDDLES*RADIX-1:0] by_link, requests, grants;
  wire [MIDDLES-1:0]       last, won;

  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(RADIX)) u_requests (.rows_i(by_link), .columns_o(requests));
  sg_merge #(.N(RADIX), .WIDTH(MIDDLES)) u_won (.data_i(grants), .data_o(won));

  always @(posedge clk_i) won_o <= rst_i ? {MIDDLES{1'b0}} : won;

  genvar n;
  generate
    for (n = 0; n < MIDDLES; n = n + 1) begin : gen_link
      assign last[n] = tag_i[n*(1+PLACE_W) + PLACE_W];

      sg_onehot_decoder #(.N(RADIX)) u_decoder (
        .valid_i  (asks_i[n]),
        .index_i  (tag_i[n*(1+PLACE_W) +: PLACE_W]),
        .onehot_o (by_link[n*RADIX +: RADIX])
      );
    end

    for (n = 0; n < RADIX; n = n + 1) begin : gen_output
      wire [MIDDLES-1:0] req   = requests[n*MIDDLES +: MIDDLES] & {MIDDLES{room_i[n]}};
      wire               asked = |req;
      wire [MIDDLES-1:0] grant;
      wire [LINK_W-1:0]  link;

      sg_round_robin_arbiter #(.N(MIDDLES)) u_arbiter (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (req),
        .accept_i (picking_i),
        .gnt_o    (grant)
      );

      sg_onehot_encoder #(.N(MIDDLES)) u_link (.onehot_i(grant), .index_o(link));

      assign grants[n*MIDDLES +: MIDDLES] = grant;
      assign chosen_o[n]                  = asked;

      always @(posedge clk_i) begin
        if (picking_i) setting_o[n*LINK_W +: LINK_W] <= link;

        if (rst_i) begin
          used_o[n] <= 1'b0;
          free_o[n] <= 1'b1;
        end else if (picking_i) begin
          used_o[n] <= asked;
          free_o[n] <= asked ? |(grant & last) : free_o[n];
        end
      end
    end
  endgenerate

endmodule

`default_nettype wire
