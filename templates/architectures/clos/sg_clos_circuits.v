// sg_clos_circuits: connects inputs to outputs by circuits through a rearrangeable network.
//
// The plan is always a whole permutation. The outputs are visited in turn, for one cycle, or for
// three if an input waits. Each picks the next of the inputs that wait for it, and that input trades
// its place in the plan with the output's owner once the owner is between packets. Meanwhile the
// slot sg_clos_solver works out the settings for an earlier plan. They take effect between one beat
// and the next, so circuits that stand never pause.
`default_nettype none

module sg_clos_circuits #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer DEST_W     = 2,
  parameter integer SETTINGS_W = 12,
  parameter integer LANES      = 4,  // the network's ports on each side, padding included
  parameter integer MARKS      = 1,
`ifndef WITHOUT_WORDS
  parameter integer WORDS      = 1,  // see sg_clos_loader
`endif
  parameter integer DELAY      = 0,  // the network's cycles
  parameter integer ROOM_DELAY = 0   // registers between room_i and taken_o: 0 or 1
) (
  input  wire                     clk_i,
  input  wire                     rst_i,       // synchronous, active high
  input  wire [MARKS-1:0]         failed_i,    // a change stops all circuits until they are routed again
`ifndef WITHOUT_WORDS
  input  wire                     load_valid_i,
  output wire                     load_ready_o,
  input  wire                     load_last_i,
  input  wire [31:0]              load_data_i,
`endif
  input  wire [INPUTS-1:0]        valid_i,     // the input has a beat
  input  wire [INPUTS-1:0]        last_i,
  input  wire [INPUTS*DEST_W-1:0] dest_i,
  input  wire [OUTPUTS-1:0]       room_i,      // the output can take one
  output wire [INPUTS-1:0]        taken_o,     // the beat enters the network in the next cycle
  output wire                     load_o,      // see sg_clos_network
  output wire [SETTINGS_W-1:0]    settings_o,
  output wire [OUTPUTS-1:0]       connected_o
);

  localparam LANE_W = LANES > 1 ? $clog2(LANES) : 1;
  localparam FINAL  = OUTPUTS - 1;

  reg [LANES*LANE_W-1:0] plan_q;     // each lane's output
  reg [LANES-1:0]        open_q;     // the settings carry the lane's plan
  reg [LANES-1:0]        routed_q;   // those being worked out will
  reg [LANES-1:0]        busy_q;     // a packet is under way
  reg [LANES-1:0]        claimed_q;  // one has won its output
  reg [LANES-1:0]        yield_q;    // another input is next
  reg [LANES-1:0]        stalled_q;  // the beat of the cycle before was not taken
  reg [MARKS-1:0]        failed_q;
  reg [DELAY:0]          wave_q;     // new settings are on their way through the network
  reg                    dirty_q, routing_q, sound_q, start_q, commit_q;

  // The visit.
  reg [LANE_W-1:0]         next_q, visited_q;
  reg [OUTPUTS*LANE_W-1:0] winners_q;  // each output's latest input; rotates, the visited one lowest
  reg [LANES-1:0]          asks_q, owner_q, winner_q;
  reg                      picking_q, trading_q;

  wire [LANES-1:0]        valid, last, room, taken, asks, owner, winner, leaving, unused_ahead;
  wire [LANE_W-1:0]       winner_index, given_up;
  wire [LANES*LANE_W-1:0] loaded_plan;
  wire [SETTINGS_W-1:0]   solved;
  wire                    done, connected, loading, adopt, preset;

  sg_clos_pad #(.FROM(INPUTS), .TO(LANES)) u_valid (.bits_i(valid_i), .bits_o(valid));
  sg_clos_pad #(.FROM(INPUTS), .TO(LANES)) u_last (.bits_i(last_i), .bits_o(last));
  sg_clos_pad #(.FROM(OUTPUTS), .TO(LANES)) u_room (.bits_i(room_i), .bits_o(room));

  wire [LANES-1:0] waiting = asks_q & stalled_q;

  sg_rotating_pick #(.N(LANES)) u_pick (
    .req_i   (waiting),
    .ahead_i ({LANES{1'b1}} << winners_q[LANE_W-1:0] << 1),
    .gnt_o   (winner),
    .ahead_o (unused_ahead)
  );

  sg_onehot_encoder #(.N(LANES)) u_winner (.onehot_i(winner_q), .index_o(winner_index));
  sg_onehot_mux #(.N(LANES), .WIDTH(LANE_W)) u_given_up (.data_i(plan_q), .select_i(winner_q), .data_o(given_up));

  wire contested = picking_q && |waiting;
  wire resting   = !contested && !trading_q;
  wire move_on   = resting && !loading;
  wire rival     = |(waiting & ~owner_q);
  wire stays     = |(winner_q & owner_q);
  wire trade     = trading_q && !stays && !(|(owner_q & (busy_q | claimed_q)));
  wire won       = trade || (trading_q && stays);

  wire [LANES-1:0] traded  = (winner_q | owner_q) & {LANES{trade}};
  wire [LANES-1:0] changed = traded | leaving & {LANES{adopt}};
  wire [LANES-1:0] judged  = owner_q & {LANES{picking_q}};

  // The network reads the settings stage by stage, so they must not change during a wave.
  wire settled = !commit_q && !(|(wave_q >> 1));
  wire marked  = settled && !preset && failed_q != failed_i;
  wire start   = dirty_q && !routing_q && settled && !start_q;
  wire finish  = routing_q && done && !start_q;

  sg_clos_solver #(.LANES(LANES), .MARKS(MARKS), .SETTINGS_W(SETTINGS_W)) u_solver (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .failed_i   (failed_q),
    .start_i    (start_q),
    .plan_i     (plan_q),
    .done_o     (done),
    .settings_o (solved)
  );

`ifndef WITHOUT_WORDS
  sg_clos_loader #(.LANES(LANES), .SETTINGS_W(SETTINGS_W), .WORDS(WORDS)) u_loader (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .load_valid_i (load_valid_i),
    .load_ready_o (load_ready_o),
    .load_last_i  (load_last_i),
    .load_data_i  (load_data_i),
    .loading_o    (loading),
    .resting_i    (resting),
    .plan_i       (plan_q),
    .leaving_o    (leaving),
    .busy_i       (busy_q),
    .adopt_o      (adopt),
    .plan_o       (loaded_plan),
    .settled_i    (settled),
    .clean_i      (!dirty_q && !routing_q),
    .preset_o     (preset),
    .settings_i   (solved),
    .settings_o   (settings_o)
  );
`else
  assign {loading, adopt, preset} = 3'b000;
  assign leaving                  = {LANES{1'b0}};
  assign loaded_plan              = plan_q;
  assign settings_o               = solved;
`endif

  always @(posedge clk_i) begin
    if (rst_i) begin
      next_q    <= {LANE_W{1'b0}};
      winners_q <= {OUTPUTS*LANE_W{1'b0}};
      picking_q <= 1'b0;
      trading_q <= 1'b0;
      busy_q    <= {LANES{1'b0}};
      claimed_q <= {LANES{1'b0}};
      yield_q   <= {LANES{1'b0}};
    end else begin
      if (move_on) begin
        next_q    <= next_q == FINAL[LANE_W-1:0] ? {LANE_W{1'b0}} : next_q + 1'b1;
        winners_q <= winners_q >> LANE_W | winners_q << FINAL*LANE_W;
      end
      if (won) winners_q[LANE_W-1:0] <= winner_index;
      picking_q <= move_on;
      trading_q <= contested;
      busy_q    <= taken & ~last | ~taken & busy_q;
      claimed_q <= (claimed_q | winner_q & stalled_q & {LANES{won}}) & ~taken & ~leaving;
      yield_q   <= (yield_q & ~judged | judged & {LANES{rival}} | leaving) & ~changed;
    end

    if (resting) {visited_q, asks_q, owner_q} <= {next_q, asks, owner};
    winner_q  <= winner;
    stalled_q <= valid & ~taken;

    if (rst_i || marked) begin
      open_q   <= {LANES{1'b0}};
      failed_q <= failed_i;
      {dirty_q, routing_q, sound_q, start_q, commit_q} <= 5'b10000;
    end else begin
      open_q    <= (commit_q ? routed_q : open_q) & ~changed;
      start_q   <= start && !adopt;
      dirty_q   <= !adopt && (trade || (dirty_q && !start_q));
      routing_q <= !adopt && (start_q || (routing_q && !done));
      commit_q  <= finish || preset;
      sound_q   <= sound_q || commit_q;
    end

    routed_q <= ((start_q || preset) ? {LANES{1'b1}} : routed_q) & ~changed;
    wave_q   <= rst_i ? {DELAY+1{1'b0}} : wave_q >> 1 | {DELAY+1{commit_q}};
  end

  sg_valid_delay #(.CYCLES(DELAY + 1))
      u_connected (.clk_i(clk_i), .rst_i(rst_i), .valid_i(sound_q), .valid_o(connected));

  assign taken_o     = taken[INPUTS-1:0];
  assign load_o      = commit_q;
  assign connected_o = {OUTPUTS{connected}};

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : gen_lane
      localparam [LANE_W-1:0] ITSELF = i;

      wire [LANE_W-1:0] planned = plan_q[i*LANE_W +: LANE_W];

      assign owner[i] = planned == next_q;

      always @(posedge clk_i) begin
        if (rst_i)          plan_q[i*LANE_W +: LANE_W] <= ITSELF;
        else if (adopt)     plan_q[i*LANE_W +: LANE_W] <= loaded_plan[i*LANE_W +: LANE_W];
        else if (traded[i]) plan_q[i*LANE_W +: LANE_W] <= owner_q[i] ? given_up : visited_q;
      end

      if (i < INPUTS) begin : gen_input
        wire [LANE_W-1:0] wanted;
        wire              fits;

        sg_clos_pad #(.FROM(DEST_W), .TO(LANE_W)) u_wanted (.bits_i(dest_i[i*DEST_W +: DEST_W]), .bits_o(wanted));
        sg_delay #(.WIDTH(1), .CYCLES(ROOM_DELAY)) u_fits (.clk_i(clk_i), .data_i(room[planned]), .data_o(fits));

        assign asks[i]  = wanted == next_q;
        assign taken[i] = valid[i] && wanted == planned && open_q[i] && fits
                       && (busy_q[i] || claimed_q[i] || !yield_q[i]);
      end else begin : gen_padding
        assign asks[i]  = 1'b0;
        assign taken[i] = 1'b0;
      end
    end
  endgenerate

endmodule

`default_nettype wire
