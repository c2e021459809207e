// sg_adaptive_route: takes the least loaded of the links that the table offers.
//
// One way to fill the slot sg_route. Kim, "High-radix interconnection networks", 2008, chapter 4. With AHEAD, the
// choice among the first SPREAD links is precomputed, before the packet is known; the next link that the table offers
// stands in for one that it does not.
//
// With two masks in the table, the first is the path of the escape channels, which a packet never leaves again: Duato,
// "A new theory of deadlock-free adaptive routing in wormhole networks", 1993.
`default_nettype none

module sg_adaptive_route #(
  parameter integer PORT    = 0,
  parameter integer LINKS   = 4,
  parameter integer VCS     = 1,
  parameter integer SPREAD  = 4,  // the links that are usually chosen among come first
  parameter integer ENTRIES = 2,
  parameter integer MASKS   = 1,
  parameter integer NODE_W  = 4,
  parameter integer LOAD_W  = 1,
  parameter integer SAMPLES = 0,  // links compared, 1 to 3; 0 for all
  parameter integer AHEAD   = 0,  // cycles
  parameter [31:0]  FIRST   = 0   // the escape channels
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

  localparam             ESCAPED = PORT < LINKS*VCS && FIRST[PORT % VCS];
  localparam [LINKS-1:0] USUAL   = ~({LINKS{1'b1}} << SPREAD);

  wire [MASKS*LINKS-1:0]   masks;
  wire [LINKS-1:0]         allowed = masks[(MASKS-1)*LINKS +: LINKS] & open_i;
  wire [LINKS-1:0]         lightest;
  wire [(SAMPLES+1)*8-1:0] draws;
  wire [LOAD_W-1:0]        unused_load;

  sg_range_table #(.ENTRIES(ENTRIES), .NODE_W(NODE_W), .WIDTH(MASKS*LINKS)) u_table (
    .table_i (table_i),
    .node_i  (dest_i),
    .value_o (masks)
  );

  sg_random_bits #(.WIDTH((SAMPLES + 1) * 8), .SEED(PORT)) u_random (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .next_i (1'b1),
    .bits_o (draws)
  );

  // All routers draw the same numbers, so each shifts them by its own.
  wire [NODE_W+7:0] own = {8'd0, here_i} * 37;

  sg_link_choice #(.LINKS(LINKS), .SPREAD(SPREAD), .LOAD_W(LOAD_W), .SAMPLES(SAMPLES)) u_choice (
    .allowed_i (AHEAD != 0 ? USUAL : allowed),
    .loads_i   (loads_i),
    .draws_i   (draws ^ {SAMPLES+1{own[7:0]}}),
    .link_o    (lightest),
    .load_o    (unused_load)
  );

  generate
    if (AHEAD == 0) begin : gen_now
      assign link_o = ESCAPED ? escape_o : lightest;
    end else begin : gen_precomputed
      wire [LINKS-1:0] onward, unused_ahead;

      sg_valid_delay #(.WIDTH(LINKS), .CYCLES(AHEAD)) u_early (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .valid_i (lightest | -lightest),
        .valid_o (onward)
      );

      sg_rotating_pick #(.N(LINKS)) u_pick (.req_i(allowed), .ahead_i(onward), .gnt_o(link_o), .ahead_o(unused_ahead));
    end
  endgenerate

  assign via_o      = {NODE_W{1'b0}};
  assign escape_o   = MASKS == 2 ? masks[0 +: LINKS] : {LINKS{1'b0}};
  assign channels_o = ESCAPED ? FIRST[VCS-1:0] : ~FIRST[VCS-1:0];

  wire unused = &{1'b0, via_i, own};

endmodule

`default_nettype wire
