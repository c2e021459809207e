// sg_swizzle_crosspoint: where one input crosses one output of a swizzle switch.
//
// It holds the connection bit, and a priority bit for each later input, which says
// whether it beats that input. The paper stores each bit a second time, inverted, in the
// other crosspoint. Lines run down the column through every crosspoint, from an _above_i
// port to a _below_o port; the end of such a chain stands in for a precharged line
// that any crosspoint can discharge.
//
// Arbitration takes one cycle. A request first inhibits all lower levels. If its
// own level is not inhibited, it contends: it inhibits the later inputs that it beats,
// and wins unless its own line is inhibited or a later contender beats it.
//
// An update changes the order between the inputs in movers_i and those in span_i.
`default_nettype none

module sg_swizzle_crosspoint #(
  parameter integer N       = 4,  // inputs of the column
  parameter integer WIDTH   = 8,
  parameter integer LEVELS  = 1,
  parameter integer LEVEL_W = 1,
  parameter integer FIXED   = 0   // 1: no priority bits; it beats every later input
) (
  input  wire               clk_i,
  input  wire               rst_i,        // synchronous, active high
  input  wire [N-1:0]       self_i,       // constant, one-hot: this input's inhibit line
  // Arbitration.
  input  wire               req_i,
  input  wire [LEVEL_W-1:0] level_i,      // the higher wins
  input  wire [LEVELS-1:0]  levels_above_i,
  output wire [LEVELS-1:0]  levels_below_o,
  input  wire [LEVELS-1:0]  levels_i,     // the end of the chain
  output wire               contends_o,
  input  wire [N-1:0]       contenders_i,
  input  wire [N-1:0]       inhibit_above_i,
  output wire [N-1:0]       inhibit_below_o,
  output wire               wins_o,
  input  wire               connect_i,    // the winner becomes the connection
  output reg                connected_o,
  // Data.
  input  wire [WIDTH-1:0]   data_i,
  input  wire [WIDTH-1:0]   bus_above_i,
  output wire [WIDTH-1:0]   bus_below_o,
  // Priority update.
  input  wire [N-1:0]       passed_above_i,
  output wire [N-1:0]       passed_below_o,
  output wire               at_end_o,     // it is the first of the order, or with rise_i the last
  input  wire [N-1:0]       readers_i,    // their priority vectors add to the chain, modulo 2
  input  wire [N-1:0]       read_above_i,
  output wire [N-1:0]       read_below_o,
  input  wire               update_i,
  input  wire               rise_i,       // the movers go above the span, not below
  input  wire               flip_i,       // the order between them is inverted
  input  wire [N-1:0]       movers_i,
  input  wire [N-1:0]       span_i
);

  localparam [N-1:0] NONE = {N{1'b0}};

  reg  [N-1:0] beats_q;
  wire [N-1:0] later  = self_i ^ -self_i;
  wire [N-1:0] beats  = FIXED != 0 ? later : later & beats_q;
  wire [N-1:0] loses  = later & ~beats;
  wire [N-1:0] passes = rise_i ? loses : beats;

  wire [LEVELS-1:0] lower = ~({LEVELS{1'b1}} << level_i);

  assign contends_o      = req_i && !levels_i[level_i];
  assign levels_below_o  = levels_above_i | (req_i ? lower : {LEVELS{1'b0}});
  assign inhibit_below_o = inhibit_above_i | (contends_o ? beats : NONE);
  assign wins_o          = contends_o && ~|(inhibit_above_i & self_i | contenders_i & loses);
  assign bus_below_o     = bus_above_i | (connected_o ? data_i : {WIDTH{1'b0}});
  assign passed_below_o  = passed_above_i | passes;
  assign at_end_o        = passes == later && ~|(passed_above_i & self_i);
  assign read_below_o    = read_above_i ^ (|(readers_i & self_i) ? beats : NONE)
                                        ^ (^(readers_i & loses) ? self_i : NONE);

  wire [N-1:0] row    = |(movers_i & self_i) ? span_i : NONE;
  wire [N-1:0] column = |(span_i & self_i) ? movers_i : NONE;

  always @(posedge clk_i) begin
    if (rst_i) begin
      connected_o <= 1'b0;
      beats_q     <= later;
    end else begin
      if (connect_i) connected_o <= wins_o;
      if (update_i) begin
        if (flip_i)      beats_q <= later & (beats ^ (row | column));
        else if (rise_i) beats_q <= later & (beats & ~column | row);
        else             beats_q <= later & (beats & ~row | column);
      end
    end
  end

endmodule

`default_nettype wire
