// sg_clos_circuits: connects inputs to outputs by circuits through a rearrangeable network.
//
// The plan is always a whole permutation. The outputs are visited in turn, one in each cycle; each
// picks the next of the inputs that want it, and that input trades its place in the plan with the
// output's owner once the owner is between packets. Meanwhile the slot sg_clos_solver works out the
// settings for an earlier plan. They all take effect in one cycle, so circuits that stand never pause.
`default_nettype none

module sg_clos_circuits #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer DEST_W     = 2,
  parameter integer SETTINGS_W = 12,
  parameter integer LANES      = 4,  // the network's ports on each side, padding included
  parameter integer MARKS      = 1
) (
  input  wire                     clk_i,
  input  wire                     rst_i,       // synchronous, active high
  input  wire [MARKS-1:0]         failed_i,    // a change stops all circuits until they are routed again
  input  wire [INPUTS-1:0]        valid_i,     // the input has a beat
  input  wire [INPUTS-1:0]        last_i,
  input  wire [INPUTS*DEST_W-1:0] dest_i,
  input  wire [OUTPUTS-1:0]       room_i,      // the output can take one
  output wire [INPUTS-1:0]        taken_o,     // the beat crosses in the next cycle
  output reg  [SETTINGS_W-1:0]    settings_o,  // for the beats that cross now
  output wire [OUTPUTS-1:0]       connected_o
);

  localparam LANE_W = LANES > 1 ? $clog2(LANES) : 1;
  localparam FINAL  = OUTPUTS - 1;

  reg [LANES*LANE_W-1:0]   plan_q;     // each lane's output
  reg [LANE_W-1:0]         visited_q;  // the output whose turn it is
  reg [OUTPUTS*LANE_W-1:0] winners_q;  // each output's latest input; rotates, the visited one lowest
  reg [LANES-1:0]          open_q;     // the settings carry the lane's plan
  reg [LANES-1:0]          routed_q;   // those being worked out will
  reg [LANES-1:0]          busy_q;     // a packet is under way
  reg [LANES-1:0]          claimed_q;  // one has won its output
  reg [LANES-1:0]          yield_q;    // another input is next
  reg [MARKS-1:0]          failed_q;
  reg                      dirty_q, routing_q, sound_q, connected_q;

  wire [LANES-1:0]              last, taken, asks, owner, winner, unused_ahead;
  wire [LANE_W-1:0]             winner_index, given_up;
  wire [(OUTPUTS+1)*LANE_W-1:0] winners;
  wire [SETTINGS_W-1:0]         settings;
  wire                          done;

  sg_clos_pad #(.FROM(INPUTS), .TO(LANES)) u_last (.bits_i(last_i), .bits_o(last));

  sg_rotating_pick #(.N(LANES)) u_pick (
    .req_i   (asks),
    .ahead_i ({LANES{1'b1}} << winners_q[LANE_W-1:0] << 1),
    .gnt_o   (winner),
    .ahead_o (unused_ahead)
  );

  sg_onehot_encoder #(.N(LANES)) u_winner (.onehot_i(winner), .index_o(winner_index));
  sg_onehot_mux #(.N(LANES), .WIDTH(LANE_W)) u_given_up (.data_i(plan_q), .select_i(winner), .data_o(given_up));

  wire rival   = |(winner & ~owner);
  wire trade   = rival && !(|(owner & (busy_q | claimed_q | taken)));
  wire won     = trade || |(winner & owner);
  wire changed = failed_q != failed_i;
  wire start   = dirty_q && !routing_q;

  wire [LANES-1:0] traded = (winner | owner) & {LANES{trade}};

  assign winners = {won ? winner_index : winners_q[LANE_W-1:0], winners_q};

  sg_clos_solver #(.LANES(LANES), .MARKS(MARKS), .SETTINGS_W(SETTINGS_W)) u_solver (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .failed_i   (failed_q),
    .start_i    (start),
    .plan_i     (plan_q),
    .done_o     (done),
    .settings_o (settings)
  );

  wire commit = routing_q && done;

  always @(posedge clk_i) begin
    if (rst_i) begin
      visited_q <= {LANE_W{1'b0}};
      winners_q <= {OUTPUTS*LANE_W{1'b0}};
      busy_q    <= {LANES{1'b0}};
      claimed_q <= {LANES{1'b0}};
      yield_q   <= {LANES{1'b0}};
    end else begin
      visited_q <= visited_q == FINAL[LANE_W-1:0] ? {LANE_W{1'b0}} : visited_q + 1'b1;
      winners_q <= winners[LANE_W +: OUTPUTS*LANE_W];
      busy_q    <= taken & ~last | ~taken & busy_q;
      claimed_q <= (claimed_q | winner & {LANES{won}}) & ~taken;
      yield_q   <= (yield_q & ~owner | owner & {LANES{rival}}) & ~traded;
    end

    if (rst_i || changed) begin
      open_q    <= {LANES{1'b0}};
      dirty_q   <= 1'b1;
      routing_q <= 1'b0;
      sound_q   <= 1'b0;
    end else begin
      open_q    <= (commit ? routed_q : open_q) & ~traded;
      dirty_q   <= trade || (dirty_q && !start);
      routing_q <= start || (routing_q && !done);
      sound_q   <= sound_q || commit;
    end

    routed_q    <= (start ? {LANES{1'b1}} : routed_q) & ~traded;
    failed_q    <= failed_i;
    connected_q <= !rst_i && sound_q;
    if (commit) settings_o <= settings;
  end

  assign taken_o     = taken[INPUTS-1:0];
  assign connected_o = {OUTPUTS{connected_q}};

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : gen_lane
      localparam [LANE_W-1:0] ITSELF = i;

      wire [LANE_W-1:0] planned = plan_q[i*LANE_W +: LANE_W];

      assign owner[i] = planned == visited_q;

      always @(posedge clk_i) begin
        if (rst_i)          plan_q[i*LANE_W +: LANE_W] <= ITSELF;
        else if (traded[i]) plan_q[i*LANE_W +: LANE_W] <= owner[i] ? given_up : visited_q;
      end

      if (i < INPUTS) begin : gen_input
        wire [DEST_W-1:0] dest = dest_i[i*DEST_W +: DEST_W];
        wire [LANE_W-1:0] wanted;

        sg_clos_pad #(.FROM(DEST_W), .TO(LANE_W)) u_wanted (.bits_i(dest), .bits_o(wanted));

        assign asks[i]  = valid_i[i] && wanted == visited_q;
        assign taken[i] = valid_i[i] && wanted == planned && open_q[i] && room_i[dest]
                       && (busy_q[i] || claimed_q[i] || !yield_q[i]);
      end else begin : gen_padding
        assign asks[i]  = 1'b0;
        assign taken[i] = 1'b0;
      end
    end
  endgenerate

  wire unused = ^winners[LANE_W-1:0];

endmodule

`default_nettype wire
