// sg_hashed_route: routes by a table, and among several links by a hash.
//
// One way to fill the slot sg_route. The hash is of the input and the destination, as in Scott,
// Abts, Kim and Dally, "The BlackWidow high-radix Clos network", 2006, so a flow keeps its path
// and its order. Adding the input spreads those who send to one endpoint evenly. The hash is worked
// out during elaboration, so its product and its remainder cost only a small table.
`default_nettype none

module sg_hashed_route #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer ENTRIES = 2,
  parameter integer MASKS   = 1,
  parameter integer NODE_W  = 4,
  parameter integer LOAD_W  = 1
) (
  input  wire                                    clk_i,
  input  wire                                    rst_i,
  input  wire [NODE_W-1:0]                       here_i,
  input  wire [ENTRIES*(NODE_W+MASKS*LINKS)-1:0] table_i,
  input  wire [LINKS-1:0]                        open_i,      // the links that this input may turn to
  input  wire [LINKS*LOAD_W-1:0]                 loads_i,
  input  wire [NODE_W-1:0]                       dest_i,
  input  wire [NODE_W-1:0]                       via_i,
  output wire [NODE_W-1:0]                       via_o,
  output wire [LINKS-1:0]                        link_o,      // one-hot; zero at the last router
  output wire [VCS-1:0]                          channels_o,  // those that it may take
  output wire [LINKS-1:0]                        escape_o     // the link for a packet that has waited, if another
);

  localparam KEY_W = NODE_W < 8 ? NODE_W : 8;

  // A byte for each key: the link from which the search for an allowed one starts.
  function [8*2**KEY_W-1:0] places(input integer offset);
    integer key, mixed, place, n;
    for (key = 0; key < 2**KEY_W; key = key + 1) begin
      mixed = key * 157;
      place = (((mixed ^ mixed >> KEY_W + 1) & 255) + offset) % SPREAD;
      for (n = 0; n < 8; n = n + 1) places[8*key + n] = place[n];
    end
  endfunction

  wire [LINKS-1:0] allowed;

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(LINKS)) u_table (
    .table_i (table_i),
    .node_i  (dest_i),
    .value_o (allowed)
  );

  generate
    if (SPREAD == 1) begin : gen_only
      assign link_o = allowed;
    end else begin : gen_hashed
      localparam [8*2**KEY_W-1:0] PLACES = places(PORT / VCS);

      wire [LINKS-1:0]  unused_ahead;
      wire [NODE_W-1:0] folded = dest_i ^ dest_i >> KEY_W;
      wire [7:0]        place  = PLACES[{folded[KEY_W-1:0], 3'd0} +: 8];
      wire              unused = ^folded;

      sg_rotating_pick #(.N(LINKS)) u_pick (
        .req_i   (allowed),
        .ahead_i ({LINKS{1'b1}} << place),
        .gnt_o   (link_o),
        .ahead_o (unused_ahead)
      );
    end
  endgenerate

  assign {via_o, escape_o} = 0;
  assign channels_o        = {VCS{1'b1}};

  wire unused_inputs = &{1'b0, clk_i, rst_i, here_i, open_i, loads_i, via_i};

endmodule

`default_nettype wire
