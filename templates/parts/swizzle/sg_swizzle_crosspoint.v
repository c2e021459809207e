// sg_swizzle_crosspoint: where one input crosses one output of a swizzle switch.
//
// It holds the connection bit, and the priority vector that says which other
// inputs it beats. Four sets of lines run down the column through every
// crosspoint, from an _above_i port to a _below_o port; the end of the chain
// stands in for a precharged line that any crosspoint can discharge.
//
// Arbitration takes one cycle. A request first inhibits all lower levels. If its
// own level is not inhibited, it inhibits the inputs that it beats, and wins
// unless its own line is inhibited.
//
// An update changes the order between the inputs in movers_i and those in span_i,
// in both copies of each bit: the mover's row and the mover's column.
`default_nettype none

module sg_swizzle_crosspoint #(
  parameter integer N       = 4,  // inputs of the column
  parameter integer WIDTH   = 8,
  parameter integer LEVELS  = 1,
  parameter integer LEVEL_W = 1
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
  input  wire [N-1:0]       inhibit_above_i,
  output wire [N-1:0]       inhibit_below_o,
  input  wire [N-1:0]       inhibit_i,    // the end of the chain
  output wire               wins_o,
  input  wire               connect_i,    // the winner becomes the connection
  output reg                connected_o,
  // Data.
  input  wire [WIDTH-1:0]   data_i,
  input  wire [WIDTH-1:0]   bus_above_i,
  output wire [WIDTH-1:0]   bus_below_o,
  // Priority update.
  output wire               highest_o,
  output wire               lowest_o,
  input  wire               read_i,       // add the priority vector to the chain, modulo 2
  input  wire [N-1:0]       read_above_i,
  output wire [N-1:0]       read_below_o,
  input  wire               update_i,
  input  wire               rise_i,       // the movers go above the span, not below
  input  wire               flip_i,       // the order between them is inverted
  input  wire [N-1:0]       movers_i,
  input  wire [N-1:0]       span_i
);

  localparam [N-1:0] NONE = {N{1'b0}};

  reg [N-1:0] beats_q;

  wire [LEVELS-1:0] lower    = ~({LEVELS{1'b1}} << level_i);
  wire              contends = req_i && !levels_i[level_i];

  assign levels_below_o  = levels_above_i | (req_i ? lower : {LEVELS{1'b0}});
  assign inhibit_below_o = inhibit_above_i | (contends ? beats_q : NONE);
  assign wins_o          = contends && ~|(inhibit_i & self_i);
  assign bus_below_o     = bus_above_i | (connected_o ? data_i : {WIDTH{1'b0}});
  assign read_below_o    = read_above_i ^ (read_i ? beats_q : NONE);
  assign highest_o       = &(beats_q | self_i);
  assign lowest_o        = ~|beats_q;

  wire [N-1:0] row    = |(movers_i & self_i) ? span_i : NONE;
  wire [N-1:0] column = |(span_i & self_i) ? movers_i : NONE;

  always @(posedge clk_i) begin
    if (rst_i) begin
      connected_o <= 1'b0;
      beats_q     <= self_i ^ -self_i;  // every input with a higher number
    end else begin
      if (connect_i) connected_o <= wins_o;
      if (update_i) begin
        if (flip_i)      beats_q <= ~self_i & (beats_q ^ (row | column));
        else if (rise_i) beats_q <= ~self_i & (beats_q & ~column | row);
        else             beats_q <= ~self_i & (beats_q & ~row | column);
      end
    end
  end

endmodule

`default_nettype wire
