// sg_compactor: moves the kept lanes of a beat together, from lane 0 up, and clears the rest.
//
// Prefix sums count the null lanes below each lane. The lane then moves down by that many, a bit of the
// count at a time and the lowest first, which never brings two lanes to one place. Both parts have
// log2(UNITS) levels, with a register after every second.
`default_nettype none

module sg_compactor #(
  parameter integer UNITS   = 4,
  parameter integer LANE_W  = 9,
  parameter integer KEEP_AT = 8,
  parameter integer TAG_W   = 1,
  parameter integer COUNT_W = 3   // enough for UNITS
) (
  input  wire                    clk_i,
  input  wire                    rst_i,      // synchronous, active high
  input  wire                    advance_i,  // while it is low, everything holds
  input  wire                    valid_i,
  input  wire [TAG_W-1:0]        tag_i,
  input  wire [UNITS*LANE_W-1:0] lanes_i,
  output wire                    valid_o,
  output wire [TAG_W-1:0]        tag_o,
  output wire [UNITS*LANE_W-1:0] lanes_o,
  output wire [COUNT_W-1:0]      count_o
);

  localparam LEVELS = $clog2(UNITS);
  localparam SUM_W  = LEVELS + 1;
  localparam ITEM_W = SUM_W + LANE_W;  // {null lanes up to this one, lane}

  localparam [SUM_W-1:0] ONES = {SUM_W{1'b1}};

  genvar s, u;
  generate
    for (s = 0; s <= 2*LEVELS; s = s + 1) begin : gen_level
      wire                    valid, valid_d;
      wire [TAG_W-1:0]        tag, tag_d;
      wire [SUM_W-1:0]        nulls, nulls_d;
      wire [UNITS*ITEM_W-1:0] items, items_d;

      if (s == 0) begin : gen_entry
        assign {valid_d, tag_d} = {valid_i, tag_i};
      end else begin : gen_later
        assign {valid_d, tag_d} = {gen_level[s-1].valid, gen_level[s-1].tag};
      end

      if (s <= LEVELS) begin : gen_summing
        wire unused_nulls = s < LEVELS && ^nulls;

        assign nulls_d = s == LEVELS ? items_d[UNITS*ITEM_W-1 -: SUM_W] : {SUM_W{1'b0}};
      end else begin : gen_summed
        assign nulls_d = gen_level[s-1].nulls;
      end

      for (u = 0; u < UNITS; u = u + 1) begin : gen_unit
        if (s == 0) begin : gen_lane
          assign items_d[u*ITEM_W +: ITEM_W] = {{LEVELS{1'b0}}, !lanes_i[u*LANE_W + KEEP_AT], lanes_i[u*LANE_W +: LANE_W]};
        end else if (s <= LEVELS) begin : gen_sum
          localparam ADDS  = (u >> s - 1) % 2;
          localparam BELOW = ADDS != 0 ? (u >> s - 1 << s - 1) - 1 : u;

          wire [ITEM_W-1:0] own = gen_level[s-1].items[u*ITEM_W +: ITEM_W];
          wire [SUM_W-1:0]  sum = own[LANE_W +: SUM_W] + (ADDS != 0 ? gen_level[s-1].items[BELOW*ITEM_W + LANE_W +: SUM_W] : 0);

          // The mask clears bits that a sum at this level cannot reach, which keeps the adders narrow.
          assign items_d[u*ITEM_W +: ITEM_W] = {sum & ~(ONES << $clog2(u % (1 << s) + 2)), own[LANE_W-1:0]};
        end else begin : gen_move
          localparam BIT   = s - LEVELS - 1;
          localparam ABOVE = u + (1 << BIT) < UNITS ? u + (1 << BIT) : u;

          localparam [ITEM_W-1:0] KEEP = 1 << KEEP_AT;

          wire [ITEM_W-1:0] own   = gen_level[s-1].items[u*ITEM_W +: ITEM_W];
          wire [ITEM_W-1:0] above = gen_level[s-1].items[ABOVE*ITEM_W +: ITEM_W];
          wire              comes = ABOVE != u && above[KEEP_AT] && above[LANE_W + BIT];

          assign items_d[u*ITEM_W +: ITEM_W] = comes ? above : own[LANE_W + BIT] ? own & ~KEEP : own;
        end
      end

      if (s > 0 && s % 2 == 0) begin : gen_register
        reg                                   valid_q;
        reg [TAG_W+SUM_W+UNITS*ITEM_W-1:0] rest_q;

        always @(posedge clk_i) begin
          valid_q <= !rst_i && (advance_i ? valid_d : valid_q);
          if (advance_i) rest_q <= {tag_d, nulls_d, items_d};
        end

        assign {valid, tag, nulls, items} = {valid_q, rest_q};
      end else begin : gen_wires
        assign {valid, tag, nulls, items} = {valid_d, tag_d, nulls_d, items_d};
      end
    end

    for (u = 0; u < UNITS; u = u + 1) begin : gen_exit
      wire [ITEM_W-1:0] item       = gen_level[2*LEVELS].items[u*ITEM_W +: ITEM_W];
      wire              unused_sum = ^item[LANE_W +: SUM_W];

      assign lanes_o[u*LANE_W +: LANE_W] = item[LANE_W-1:0] & {LANE_W{item[KEEP_AT]}};
    end
  endgenerate

  wire [31:0] count  = UNITS - {{32-SUM_W{1'b0}}, gen_level[2*LEVELS].nulls};
  wire        unused = ^{count, clk_i, rst_i, advance_i};

  assign {valid_o, tag_o, count_o} = {gen_level[2*LEVELS].valid, gen_level[2*LEVELS].tag, count[COUNT_W-1:0]};

endmodule

`default_nettype wire
