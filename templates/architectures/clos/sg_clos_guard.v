// sg_clos_guard: keeps an input of a three-stage network from waiting for ever.
//
// A packet needs its output and two links at once, and others may keep taking them in turn. So a
// token visits the inputs. If its holder has waited for PATIENCE cycles, no other packet may start
// from the same input switch or to the same output switch until the holder's has.
//
// That would spread the effect of a stalled sink. So the token moves on after a period in which
// the holder's output was stuck or, once it insists, nothing moved at those two switches.
`default_nettype none

module sg_clos_guard #(
  parameter RADIX      = 2,    // ports on an outer switch
  parameter IN_GROUPS  = 2,    // input switches
  parameter OUT_GROUPS = 2,
  parameter DEST_W     = 2,
  parameter PATIENCE   = 1024  // cycles; 0 for no guard
) (
  input  wire                              clk_i,
  input  wire                              rst_i,       // synchronous, active high
  input  wire [IN_GROUPS*RADIX-1:0]        waiting_i,   // the input's oldest packet has not started
  input  wire [IN_GROUPS*RADIX*DEST_W-1:0] dest_i,      // its output
  input  wire [IN_GROUPS*RADIX-1:0]        started_i,   // it starts now
  input  wire [IN_GROUPS*RADIX-1:0]        sending_i,   // the input sends a beat
  input  wire [OUT_GROUPS*RADIX-1:0]       arriving_i,  // the output gets one
  input  wire [OUT_GROUPS*RADIX-1:0]       open_i,      // the output could start a packet
  output wire [IN_GROUPS*RADIX-1:0]        insist_o,    // one-hot or zero
  output wire [IN_GROUPS*RADIX-1:0]        barred_o,    // the others on its switch
  output wire [OUT_GROUPS-1:0]             reserved_o   // the output switch that is kept for it
);

  localparam LANES   = IN_GROUPS * RADIX;
  localparam PLACES  = OUT_GROUPS * RADIX;
  localparam GROUP_W = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1;
  localparam PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1;

  localparam [LANES-1:0] FIRST = 1;

  reg  [LANES-1:0]      token_q;
  reg  [DEST_W-1:0]     dest_q;
  reg                   insist_q;
  reg                   alive_q;  // in this period there was a sign that the wait will end
  wire [DEST_W-1:0]     dest;
  wire [PLACES-1:0]     target;
  wire [GROUP_W-1:0]    group;
  wire [PLACE_W-1:0]    unused_place;
  wire [LANES-1:0]      neighbours;
  wire [OUT_GROUPS-1:0] receiving;
  wire                  expired;

  sg_onehot_mux #(.N(LANES), .WIDTH(DEST_W)) u_dest (.data_i(dest_i), .select_i(token_q & waiting_i), .data_o(dest));

  sg_clos_address #(.RADIX(RADIX), .DEST_W(DEST_W), .GROUP_W(GROUP_W)) u_address (
    .dest_i  (dest_q),
    .group_o (group),
    .place_o (unused_place)
  );

  sg_onehot_decoder #(.N(PLACES), .INDEX_W(DEST_W)) u_target (.valid_i(1'b1), .index_i(dest_q), .onehot_o(target));
  sg_onehot_decoder #(.N(OUT_GROUPS)) u_reserved (.valid_i(insist_q), .index_i(group), .onehot_o(reserved_o));

  genvar g;
  generate
    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_input
      assign neighbours[g*RADIX +: RADIX] = {RADIX{|insist_o[g*RADIX +: RADIX]}};
    end
    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_output
      assign receiving[g] = |arriving_i[g*RADIX +: RADIX];
    end
  endgenerate

  assign insist_o = token_q & {LANES{insist_q}};
  assign barred_o = neighbours & ~insist_o;

  wire alive = insist_q ? |(sending_i & neighbours) || |(receiving & reserved_o)
                        : |(target & (arriving_i | open_i));
  wire pass  = !(|(token_q & waiting_i & ~started_i)) || (expired && !alive_q);
  reg  new_q;  // the token has just moved, so dest_q is still another input's

  sg_timeout #(.CYCLES(PATIENCE > 0 ? PATIENCE : 1)) u_period (
    .clk_i     (clk_i),
    .restart_i (rst_i || pass || expired),
    .expired_o (expired)
  );

  always @(posedge clk_i) begin
    if (rst_i)     token_q <= FIRST;
    else if (pass) token_q <= token_q << 1 | token_q >> (LANES - 1);
    insist_q <= PATIENCE > 0 && !rst_i && !pass && (insist_q || expired);
    alive_q  <= !rst_i && !pass && !expired && !new_q && (alive_q || alive);
    new_q    <= rst_i || pass;
    dest_q   <= dest;
  end

endmodule

`default_nettype wire
