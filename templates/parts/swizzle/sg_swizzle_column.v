// sg_swizzle_column: one output bus of a swizzle switch, with a crosspoint for each
// of N inputs.
//
// From Satpathy et al., "High radix self-arbitrating switch fabric with multiple
// arbitration schemes and quality of service", 2012. offer_o names the input whose
// beat goes next, and does not depend on take_i. A beat that is taken crosses in
// the next cycle. The connection lasts to the packet's last beat, which releases
// it and updates the priorities as policy_i says:
//
//   0  LRG               the winner goes last
//   1  MRG               the winner goes first
//   2  round robin up    the first goes last
//   3  round robin down  the last goes first
//   4  swap              the winner and input reference_i change places
//   5  reverse           the whole order is reversed
//   6  selective LRG     the winner sinks to just below reference_i, if it is above
//   7  selective MRG     the winner rises to just above reference_i, if it is below
//
// Round robin only ever rotates the order. With ROTATES, each crosspoint holds one bit of
// a pointer in place of its priority vector, and those from the pointer on ask half a level higher.
//
// The paper borrows the data wires for arbitration and for release, a cycle each.
// These lines are separate, so the same steps overlap with the data.
`default_nettype none

module sg_swizzle_column #(
  parameter integer N       = 4,  // inputs, 1 or more
  parameter integer WIDTH   = 8,
  parameter integer LEVELS  = 1,  // of quality of service
  parameter integer ROTATES = 0,  // 1 if policy_i is always 2 or 3
  parameter integer LEVEL_W = LEVELS > 1 ? $clog2(LEVELS) : 1,  // derived
  parameter integer INDEX_W = N > 1 ? $clog2(N) : 1  // derived
) (
  input  wire                 clk_i,
  input  wire                 rst_i,     // synchronous, active high
  input  wire [N-1:0]         req_i,
  input  wire [N-1:0]         last_i,    // the requesting beat ends its packet
  input  wire [N*LEVEL_W-1:0] level_i,   // below LEVELS; the higher wins
  output wire [N-1:0]         offer_o,   // one-hot or zero
  input  wire                 take_i,
  input  wire [2:0]           policy_i,
  input  wire [INDEX_W-1:0]   reference_i,
  input  wire                 freeze_i,  // a release changes no priority
  output wire [N-1:0]         owner_o,   // registered: the input in mid-packet, if any
  input  wire [N*WIDTH-1:0]   data_i,    // one cycle after it was taken
  output wire [WIDTH-1:0]     data_o,
  output reg                  free_o     // no packet is under way, so data_o ends one
);

  localparam [2:0] MRG = 1, ROUND_UP = 2, ROUND_DOWN = 3, SWAP = 4, REVERSE = 5;
  localparam [2:0] SELECTIVE_LRG = 6, SELECTIVE_MRG = 7;

  localparam [N-1:0] ALL = {N{1'b1}}, NONE = {N{1'b0}}, FIRST = 1;

  localparam RUNGS  = ROTATES != 0 ? 2*LEVELS : LEVELS;
  localparam RUNG_W = RUNGS > 1 ? $clog2(RUNGS) : 1;

  wire [N-1:0]     contenders, wins, connected, at_end, pivot, read;
  wire [RUNGS-1:0] levels;
  reg  [N-1:0]     ahead_q;  // the inputs from the pointer on

  assign offer_o = free_o ? wins : connected & req_i;
  assign owner_o = free_o ? NONE : connected;

  wire taken = take_i && |offer_o;
  wire ends  = |(offer_o & last_i);

  always @(posedge clk_i) begin
    if (rst_i)      free_o <= 1'b1;
    else if (taken) free_o <= ends;
  end

  sg_onehot_decoder #(.N(N)) u_pivot (
    .valid_i  (policy_i >= SWAP),
    .index_i  (reference_i),
    .onehot_o (pivot)
  );

  // Two priority vectors differ in the inputs that stand between their owners.
  wire [N-1:0] readers = policy_i == SWAP ? offer_o ^ pivot : pivot;

  wire [N-1:0] movers = policy_i == ROUND_UP   ? at_end
                      : policy_i == ROUND_DOWN ? at_end
                      : policy_i == SWAP       ? offer_o | pivot
                      : policy_i == REVERSE    ? ALL
                      :                          offer_o;

  // What the selective updates leave out are the paper's frozen rows and columns.
  wire [N-1:0] span = policy_i == SWAP          ? read
                    : policy_i == SELECTIVE_LRG ? ~read
                    : policy_i == SELECTIVE_MRG ? read | pivot
                    :                             ALL;

  wire connect = taken && free_o;
  wire update  = take_i && ends && !freeze_i;
  wire rise    = policy_i == MRG || policy_i == ROUND_DOWN || policy_i == SELECTIVE_MRG;
  wire flip    = policy_i == SWAP || policy_i == REVERSE;

  wire [N-1:0] forward = ahead_q << 1;

  always @(posedge clk_i) begin
    if (rst_i)               ahead_q <= ALL;
    else if (update && rise) ahead_q <= (ahead_q[0] ? NONE : ahead_q >> 1) | FIRST << N - 1;
    else if (update)         ahead_q <= forward[N-1] ? forward : ALL;
  end

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_row
      wire [RUNGS-1:0]  levels_above, levels_below;
      wire [N-1:0]      inhibit_above, inhibit_below, read_above, read_below, passed_above, passed_below;
      wire [WIDTH-1:0]  bus_above, bus_below;
      wire [LEVEL_W:0]  rung = {LEVELS > 1 ? level_i[i*LEVEL_W +: LEVEL_W] : {LEVEL_W{1'b0}}, ahead_q[i]};
      wire              unused_rung = ^rung;

      if (i == 0) begin : gen_top
        assign levels_above  = {RUNGS{1'b0}};
        assign passed_above  = NONE;
        assign inhibit_above = NONE;
        assign read_above    = NONE;
        assign bus_above     = {WIDTH{1'b0}};
      end else begin : gen_chain
        assign levels_above  = gen_row[i-1].levels_below;
        assign passed_above  = gen_row[i-1].passed_below;
        assign inhibit_above = gen_row[i-1].inhibit_below;
        assign read_above    = gen_row[i-1].read_below;
        assign bus_above     = gen_row[i-1].bus_below;
      end

      sg_swizzle_crosspoint #(
        .N       (N),
        .WIDTH   (WIDTH),
        .LEVELS  (RUNGS),
        .LEVEL_W (RUNG_W),
        .FIXED   (ROTATES)
      ) u_crosspoint (
        .clk_i           (clk_i),
        .rst_i           (rst_i),
        .self_i          (FIRST << i),
        .req_i           (req_i[i]),
        .level_i         (rung[(ROTATES != 0 ? 0 : 1) +: RUNG_W]),
        .levels_above_i  (levels_above),
        .levels_below_o  (levels_below),
        .levels_i        (levels),
        .contends_o      (contenders[i]),
        .contenders_i    (contenders),
        .inhibit_above_i (inhibit_above),
        .inhibit_below_o (inhibit_below),
        .wins_o          (wins[i]),
        .connect_i       (connect),
        .connected_o     (connected[i]),
        .data_i          (data_i[i*WIDTH +: WIDTH]),
        .bus_above_i     (bus_above),
        .bus_below_o     (bus_below),
        .passed_above_i  (passed_above),
        .passed_below_o  (passed_below),
        .at_end_o        (at_end[i]),
        .readers_i       (readers),
        .read_above_i    (read_above),
        .read_below_o    (read_below),
        .update_i        (update),
        .rise_i          (rise),
        .flip_i          (flip),
        .movers_i        (movers),
        .span_i          (span)
      );
    end
  endgenerate

  assign levels  = gen_row[N-1].levels_below;
  assign read    = gen_row[N-1].read_below;
  assign data_o  = gen_row[N-1].bus_below;

  wire unused_ends = ^{gen_row[N-1].inhibit_below, gen_row[N-1].passed_below};

endmodule

`default_nettype wire
