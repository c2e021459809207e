// sg_scoc_list: the packets that wait at one SCOC input, the oldest first.
//
// A search finds the oldest packet for any of some outputs. That packet may be taken in the next
// cycle, and the younger ones then close up.
`default_nettype none

module sg_scoc_list #(
  parameter integer PACKETS = 4,  // 2 or more
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer TAG_W   = 3,  // what else is known of a packet
  parameter integer SHARE   = 1   // the packets that crowd an output's queue
) (
  input  wire               clk_i,
  input  wire               rst_i,          // synchronous, active high
  input  wire               push_i,         // never when it is full
  input  wire [DEST_W-1:0]  dest_i,
  input  wire [TAG_W-1:0]   tag_i,
  output wire [OUTPUTS-1:0] wanted_o,       // the outputs of its packets
  output wire [OUTPUTS-1:0] crowded_o,      // those of SHARE or more
  output wire [OUTPUTS-1:0] oldest_o,       // that of the oldest
  input  wire [OUTPUTS-1:0] sought_i,
  output wire [DEST_W-1:0]  found_o,        // the output of the packet found, if a wanted one was sought
  input  wire               take_i,         // in the cycle after
  output wire [DEST_W-1:0]  dest_o,         // with take_i
  output wire [TAG_W-1:0]   tag_o,
  output wire               oldest_goes_o
);

  localparam ENTRY_W = TAG_W + DEST_W;

  // Gauge: the fill changes by push_i - take_i.
  reg [PACKETS*ENTRY_W-1:0] entries_q;
  reg [PACKETS-1:0]         used_q;    // ones from place 0 up
  reg [PACKETS-1:0]         found_q;   // one-hot
  reg [PACKETS-1:0]         behind_q;  // that place and those above it

  wire [PACKETS*DEST_W-1:0]  dests;
  wire [PACKETS*OUTPUTS-1:0] targets;
  wire [PACKETS-1:0]         hits, past_hit;

  wire [PACKETS-1:0]         found   = hits & ~past_hit;
  wire [PACKETS-1:0]         shrunk  = used_q >> 1;
  wire [PACKETS-1:0]         grown   = {used_q[PACKETS-2:0], 1'b1};
  wire [PACKETS*ENTRY_W-1:0] younger = entries_q >> ENTRY_W;

  sg_any_below #(.N(PACKETS)) u_past_hit (.bits_i(hits), .below_o(past_hit));
  sg_merge #(.N(PACKETS), .WIDTH(OUTPUTS)) u_wanted (.data_i(targets), .data_o(wanted_o));
  sg_onehot_mux #(.N(PACKETS), .WIDTH(DEST_W)) u_found (.data_i(dests), .select_i(found), .data_o(found_o));
  sg_onehot_mux #(.N(PACKETS), .WIDTH(ENTRY_W))
      u_taken (.data_i(entries_q), .select_i(found_q), .data_o({tag_o, dest_o}));

  always @(posedge clk_i) begin
    found_q  <= found;
    behind_q <= hits | past_hit;
    if (rst_i) used_q <= {PACKETS{1'b0}};
    else       used_q <= shrunk | used_q & {PACKETS{push_i || !take_i}} | grown & {PACKETS{push_i && !take_i}};
  end

  genvar p;
  generate
    for (p = 0; p < PACKETS; p = p + 1) begin : gen_place
      wire [DEST_W-1:0]  dest = entries_q[p*ENTRY_W +: DEST_W];
      wire [OUTPUTS-1:0] target;

      // Plane k: more than k of the packets up to this one wait for that output.
      wire [SHARE*OUTPUTS-1:0] earlier;
      wire [SHARE*OUTPUTS-1:0] counts = earlier | ~(~earlier << OUTPUTS) & {SHARE{target}};

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W))
          u_target (.valid_i(used_q[p]), .index_i(dest), .onehot_o(target));

      if (p == 0) begin : gen_first
        assign earlier = {SHARE*OUTPUTS{1'b0}};
      end else begin : gen_later
        assign earlier = gen_place[p-1].counts;
      end

      // An unused place may hit too, but only behind the packet that is found.
      assign hits[p]                       = sought_i[dest];
      assign dests[p*DEST_W +: DEST_W]     = dest;
      assign targets[p*OUTPUTS +: OUTPUTS] = target;

      always @(posedge clk_i) begin
        if (!used_q[p] || (take_i && behind_q[p]))
          entries_q[p*ENTRY_W +: ENTRY_W] <= shrunk[p] ? younger[p*ENTRY_W +: ENTRY_W] : {tag_i, dest_i};
      end
    end
  endgenerate

  assign crowded_o     = gen_place[PACKETS-1].counts[(SHARE-1)*OUTPUTS +: OUTPUTS];
  assign oldest_o      = targets[OUTPUTS-1:0];
  assign oldest_goes_o = take_i && found_q[0];

  wire unused = ^gen_place[PACKETS-1].counts;

endmodule

`default_nettype wire
