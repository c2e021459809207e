// sg_slotted_first: one input switch under sg_slotted_dispatcher. It matches its inputs to its links.
//
// All its pointers follow one turn, in which link r and input r + turn prefer each other. So a
// single iteration gives every input a link while there are enough and none is held. The turn moves
// on when a cell's output goes unused for want of a path, so that the cell tries each middle switch
// in turn. It stays while cells only queue for their outputs, which keeps their shares equal.
// Matrices are indexed link*RADIX + input.
`default_nettype none

module sg_slotted_first #(
  parameter integer RADIX    = 2,  // inputs
  parameter integer MIDDLES  = 2,  // links
  parameter integer GROUPS   = 2,  // output switches
  parameter integer FEEDBACK = 0,  // see sg_clos_match
  parameter integer PLACE_W  = RADIX > 1 ? $clog2(RADIX) : 1,   // derived
  parameter integer GROUP_W  = GROUPS > 1 ? $clog2(GROUPS) : 1  // derived
) (
  input  wire                           clk_i,
  input  wire                           rst_i,       // synchronous, active high
  input  wire                           opening_i,   // the first cycle of a slot
  input  wire                           matching_i,  // that one, and each further iteration
  input  wire                           closing_i,   // the last cycle
  input  wire [RADIX-1:0]               valid_i,     // the input has a cell that may ask for a link
  input  wire [RADIX-1:0]               able_i,      // with opening_i: its output could start a packet
  input  wire [RADIX*GROUP_W-1:0]       group_i,     // its output switch
  input  wire [RADIX*(1+PLACE_W)-1:0]   tag_i,       // {last, output}
  input  wire [MIDDLES*GROUPS-1:0]      held_i,      // links out of the middle switches
  output wire [MIDDLES-1:0]             asks_o,      // after the matching: the link has a cell
  output reg  [MIDDLES*GROUP_W-1:0]     group_o,
  output reg  [MIDDLES*(1+PLACE_W)-1:0] tag_o,
  input  wire [MIDDLES-1:0]             won_i,       // with closing_i: that cell may cross
  input  wire [RADIX-1:0]               used_i,      // with closing_i: the input's output gets a cell
  output wire [RADIX-1:0]               taken_o,
  output reg  [RADIX-1:0]               busy_o,      // the input's packet is under way
  output wire [MIDDLES*PLACE_W-1:0]     setting_o
);

  localparam TURNS = RADIX > MIDDLES ? RADIX : MIDDLES;
  localparam TAG_W = 1 + PLACE_W;

  localparam [TURNS-1:0] FIRST = 1;

  reg [MIDDLES*RADIX-1:0] owners_q;
  reg [RADIX-1:0]         want_q;
  reg [TURNS-1:0]         turn_q;  // one-hot

  wire [MIDDLES*RADIX-1:0] link_ahead, input_ahead, fresh;
  wire [RADIX*TAG_W-1:0]   tags;
  wire [RADIX-1:0]         linked, won, last;

  wire [MIDDLES*RADIX-1:0] standing = owners_q & {MIDDLES{busy_o | {RADIX{!opening_i}}}};
  wire [MIDDLES*RADIX-1:0] owners_d = standing | fresh;

  sg_clos_match #(.RADIX(RADIX), .MIDDLES(MIDDLES), .GROUPS(GROUPS), .FEEDBACK(FEEDBACK)) u_match (
    .want_i        (valid_i),
    .group_i       (group_i),
    .taken_i       (held_i),
    .matched_i     (standing),
    .link_ahead_i  (link_ahead),
    .input_ahead_i (input_ahead),
    .match_o       (fresh)
  );

  sg_merge #(.N(MIDDLES), .WIDTH(RADIX)) u_linked (.data_i(owners_q), .data_o(linked));
  sg_onehot_mux #(.N(MIDDLES), .WIDTH(RADIX)) u_taken (.data_i(owners_q), .select_i(won_i), .data_o(won));

  // A link that is held asks even without a cell.
  assign taken_o = won & want_q;

  // With too few links, those who have one hand it on once they are served.
  wire missed   = |(want_q & ~busy_o & ~used_i);
  wire hands_on = MIDDLES < RADIX && |(want_q & ~linked) && !(|(want_q & linked & ~taken_o));

  always @(posedge clk_i) begin
    if (opening_i) want_q <= valid_i & (able_i | busy_o);

    if (rst_i) begin
      owners_q <= {MIDDLES*RADIX{1'b0}};
      busy_o   <= {RADIX{1'b0}};
      turn_q   <= FIRST;
    end else begin
      if (matching_i) owners_q <= owners_d;
      busy_o <= taken_o & ~last | ~taken_o & busy_o;
      if (closing_i && (missed || hands_on)) turn_q <= turn_q << 1 | turn_q >> (TURNS - 1);
    end
  end

  genvar r, h, t;
  generate
    for (r = 0; r < MIDDLES; r = r + 1) begin : gen_link
      wire [RADIX-1:0]   owner = owners_d[r*RADIX +: RADIX];
      wire [GROUP_W-1:0] group;
      wire [TAG_W-1:0]   tag;

      sg_onehot_mux #(.N(RADIX), .WIDTH(GROUP_W)) u_group (.data_i(group_i), .select_i(owner), .data_o(group));
      sg_onehot_mux #(.N(RADIX), .WIDTH(TAG_W)) u_tag (
        .data_i   (tags),
        .select_i (owners_q[r*RADIX +: RADIX]),
        .data_o   (tag)
      );
      sg_onehot_encoder #(.N(RADIX)) u_setting (
        .onehot_i (owners_q[r*RADIX +: RADIX]),
        .index_o  (setting_o[r*PLACE_W +: PLACE_W])
      );

      assign asks_o[r] = |(owners_q[r*RADIX +: RADIX] & want_q);

      always @(posedge clk_i) begin
        if (matching_i) group_o[r*GROUP_W +: GROUP_W] <= group;
        tag_o[r*TAG_W +: TAG_W] <= tag;
      end

      for (h = 0; h < RADIX; h = h + 1) begin : gen_pair
        wire [TURNS-1:0] link_reached, input_reached;  // the turns in which each pointer is this far at most

        for (t = 0; t < TURNS; t = t + 1) begin : gen_turn
          assign link_reached[t]  = (r + t) % TURNS <= h;
          assign input_reached[t] = (h + TURNS - t) % TURNS <= r;
        end

        assign link_ahead[r*RADIX + h]    = !(|(turn_q & ~link_reached));
        assign input_ahead[h*MIDDLES + r] = !(|(turn_q & ~input_reached));
      end
    end

    for (h = 0; h < RADIX; h = h + 1) begin : gen_input
      assign last[h]                = tag_i[h*TAG_W + PLACE_W];
      assign tags[h*TAG_W +: TAG_W] = {last[h] && want_q[h], tag_i[h*TAG_W +: PLACE_W]};
    end
  endgenerate

endmodule

`default_nettype wire
