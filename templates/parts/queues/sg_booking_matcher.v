// sg_booking_matcher: sg_matcher for a scheduler that answers some cycles later.
//
// A port is open to the scheduler while it is idle or the end of its packet is in sight, so the next
// match is found while the present packet crosses. That match is booked, one at most for a port, and
// its packet starts in the cycle after both ports have finished. No path crosses the scheduler.
//
// A packet may be over before the scheduler has answered. If neither of its ports is booked, the next
// packet of its queue follows at once.
//
// A packet that cannot move for STALL cycles gives its input back, and a booking for its output is
// cancelled, so a dead sink holds up only its own queues. If the packet has begun it is parked, and keeps
// its output. An input with a parked packet that can move asks for nothing else.
// sg_starvation_guard keeps every queue from starving.
`default_nettype none

module sg_booking_matcher #(
  parameter integer INPUTS   = 4,
  parameter integer OUTPUTS  = 4,
  parameter integer CLASSES  = 1,
  parameter integer WEIGHT_W = 1,
  parameter integer COUNT_W  = 4,    // a queue holds fewer than 2**COUNT_W packets
`ifndef WITHOUT_STREAMS
  parameter integer STREAMS  = 1,    // the scheduler counts requests, and matches a port in every cycle
`endif
`ifndef WITHOUT_PAUSES
  parameter integer PAUSES   = 1,    // 0 ignores paused_i
`endif
  parameter integer RANKED   = 0,    // a higher class may starve a lower one
  parameter integer PATIENCE = 1024  // see sg_starvation_guard
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,       // synchronous, active high
  // Per queue, at place (input*CLASSES + class)*OUTPUTS + output.
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          arrived_i,   // a packet has begun to enter it
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          waiting_i,   // this and the next four: see sg_outlook
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          last_i,
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          several_i,
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          ending_i,
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          followed_i,
  input  wire [INPUTS*CLASSES*OUTPUTS*WEIGHT_W-1:0] weight_i,
  output wire [INPUTS*CLASSES*OUTPUTS-1:0]          held_o,      // registered: read_o can name this queue
  output wire [INPUTS*CLASSES*OUTPUTS-1:0]          read_o,
  input  wire [OUTPUTS-1:0]                         room_i,      // the output can take a beat
`ifndef WITHOUT_PAUSES
  input  wire [CLASSES*OUTPUTS-1:0]                 paused_i,   // no packet of this class and output may start
`endif
  output wire [INPUTS*OUTPUTS-1:0]                  gnt_o,       // read_o without the classes
  output wire [OUTPUTS-1:0]                         kept_o,      // for packets that have waited long
  output reg  [OUTPUTS-1:0]                         free_o       // registered: a beat that moved was a last one
);

  localparam STALL  = 16;
  localparam ROWS   = INPUTS * CLASSES;
  localparam QUEUES = CLASSES * OUTPUTS;
  localparam CELLS  = INPUTS * QUEUES;

  reg  [CELLS-1:0]   held_q;    // its packet has both ports
  reg  [CELLS-1:0]   booked_q;  // it is next at both
  reg  [CELLS-1:0]   parked_q;
  reg  [CELLS-1:0]   req_q;
  reg  [INPUTS-1:0]  input_open_q;
  reg  [OUTPUTS-1:0] output_open_q, output_parked_q, room_q, moved_q, begun_q;
  wire [CELLS-1:0]   match, senior, stalled, closes;
  wire [INPUTS-1:0]  input_closed, insist, may_go_on;
  wire [OUTPUTS-1:0] output_stays, output_booked, output_closed, output_parked, output_used, output_moves;

  wire [CELLS-1:0] able   = waiting_i & {ROWS{room_i}};
  wire [CELLS-1:0] stays  = held_q & ~(last_i & ({ROWS{room_i}} | ~waiting_i));
  wire [CELLS-1:0] booked = booked_q | match;
  wire [CELLS-1:0] usable = parked_q | ~{ROWS{output_parked_q}};

  wire [OUTPUTS-1:0] begun = moved_q & ~free_o | ~moved_q & begun_q;  // the output is inside a packet

  assign held_o = held_q;
  assign read_o = held_q & able;

  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_stays  (.data_i(stays),  .data_o(output_stays));
  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_booked (.data_i(booked), .data_o(output_booked));
  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_closed (.data_i(closes), .data_o(output_closed));
  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_used   (.data_i(held_q), .data_o(output_used));
  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_moves  (.data_i(read_o), .data_o(output_moves));
  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_parked (.data_i(parked_q | held_q & stalled), .data_o(output_parked));

  always @(posedge clk_i) begin
    // Room counts for two cycles, since a scheduler may look only in every other one.
    room_q          <= room_i;
    input_open_q    <= rst_i ? {INPUTS{1'b0}} : ~input_closed;
    output_open_q   <= rst_i ? {OUTPUTS{1'b0}} : (room_i | room_q) & ~output_closed;
    output_parked_q <= output_parked;
    parked_q        <= rst_i ? 0 : parked_q & ~held_q | stays & stalled & (able | {ROWS{begun}});
    moved_q         <= rst_i ? {OUTPUTS{1'b0}} : output_moves;
    begun_q         <= rst_i ? {OUTPUTS{1'b0}} : begun;
    free_o          <= ~output_stays;
  end

`ifndef WITHOUT_PAUSES
  // No input insists on an output that has paused a class, which a dead sink may do for ever.
  wire [QUEUES-1:0]  paused = paused_i & {QUEUES{PAUSES != 0}};
  wire [OUTPUTS-1:0] pausing;

  sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_pausing (.data_i(paused), .data_o(pausing));
`else
  wire [QUEUES-1:0]  paused  = {QUEUES{1'b0}};
  wire [OUTPUTS-1:0] pausing = {OUTPUTS{1'b0}};
`endif

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      localparam AT = i * QUEUES;

      reg  blocked_q;  // the packet that has the input could not move
      reg  revived_q;  // a parked packet can
      wire expired;

      wire [QUEUES-1:0] held   = held_q[AT +: QUEUES];
      wire [QUEUES-1:0] parked = parked_q[AT +: QUEUES];
      wire              busy   = |stays[AT +: QUEUES];

      wire [QUEUES-1:0] anyone  = {CLASSES{~kept_o & {OUTPUTS{!insist[i]}}}};
      wire [QUEUES-1:0] allowed = (senior[AT +: QUEUES] | anyone) & ~paused & {CLASSES{~output_parked_q & {OUTPUTS{!revived_q}}}};
      wire [QUEUES-1:0] offers  = held & followed_i[AT +: QUEUES] | ~held & waiting_i[AT +: QUEUES];
      wire [QUEUES-1:0] resumes = parked & waiting_i[AT +: QUEUES] & ~held & ~match[AT +: QUEUES];
      wire [QUEUES-1:0] valid   = booked[AT +: QUEUES] & usable[AT +: QUEUES];
      wire [QUEUES-1:0] clear   = {CLASSES{~output_stays & {OUTPUTS{!busy}}}};

      wire              goes_on = may_go_on[i] && !insist[i] && !revived_q && !expired && ~|booked[AT +: QUEUES];
      wire [QUEUES-1:0] follows = held & several_i[AT +: QUEUES] & ~paused & {CLASSES{~kept_o & ~output_booked & {OUTPUTS{goes_on}}}};

      sg_timeout #(.CYCLES(STALL)) u_stall (
        .clk_i     (clk_i),
        .restart_i (rst_i || !blocked_q || expired),
        .expired_o (expired)
      );

      always @(posedge clk_i) begin
        held_q[AT +: QUEUES]   <= rst_i ? 0 : stays[AT +: QUEUES] & {QUEUES{!expired}} | valid & clear | follows;
        booked_q[AT +: QUEUES] <= rst_i ? 0 : valid & ~clear;
        req_q[AT +: QUEUES]    <= offers & allowed | resumes;
        blocked_q              <= busy && ~|read_o[AT +: QUEUES];
        revived_q              <= |(parked & able[AT +: QUEUES]);
      end

      sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_gnt (
        .data_i (read_o[AT +: QUEUES]),
        .data_o (gnt_o[i*OUTPUTS +: OUTPUTS])
      );

      assign stalled[AT +: QUEUES] = {QUEUES{expired}};
      assign input_closed[i]       = |closes[AT +: QUEUES];
    end
  endgenerate

  // The scheduler orders queues by class first.
  wire [CELLS-1:0]          req, answer;
  wire [CELLS*WEIGHT_W-1:0] weight;

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS)) u_req (.rows_i(req_q), .columns_o(req));
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS*WEIGHT_W)) u_weight (.rows_i(weight_i), .columns_o(weight));
  sg_transpose #(.ROWS(CLASSES), .COLUMNS(INPUTS), .WIDTH(OUTPUTS)) u_match (.rows_i(answer), .columns_o(match));

`ifndef WITHOUT_STREAMS
  // A packet of one beat does not close its ports, as the next match is at hand. Packets follow
  // without a match only once the input has had a longer one, so cells keep the scheduler's own order.
  wire [CELLS-1:0]   distant = (held_q | booked) & ~ending_i;
  wire [CELLS-1:0]   arrived, ended;
  wire [OUTPUTS-1:0] output_distant, output_waits;
  wire [INPUTS-1:0]  input_waits;
  reg  [OUTPUTS-1:0] output_near_q;
  reg  [INPUTS-1:0]  input_near_q, input_idle_q, long_q, used_q;

  assign closes    = booked_q | match & ~last_i | held_q & ~ending_i;
  assign may_go_on = long_q & {INPUTS{STREAMS != 0}};

  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_distant (.data_i(distant),  .data_o(output_distant));
  sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_waits   (.data_i(booked_q), .data_o(output_waits));

  always @(posedge clk_i) output_near_q <= (room_i | room_q | output_used) & ~output_distant;

  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_stream
      always @(posedge clk_i) begin
        input_near_q[i] <= ~|distant[i*QUEUES +: QUEUES];
        long_q[i]       <= |stays[i*QUEUES +: QUEUES] || long_q[i] && |held_q[i*QUEUES +: QUEUES];
        used_q[i]       <= |held_q[i*QUEUES +: QUEUES];
        input_idle_q[i] <= ~|held_q[i*QUEUES +: QUEUES] && !used_q[i];
      end

      assign input_waits[i] = |booked_q[i*QUEUES +: QUEUES];
    end
  endgenerate

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS)) u_arrived (.rows_i(arrived_i), .columns_o(arrived));
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS)) u_ended (.rows_i(read_o & last_i), .columns_o(ended));

  sg_request_ledger #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W),
    .COUNT_W  (COUNT_W)
  ) u_scheduler (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .req_i         (req),
    .weight_i      (weight),
    .arrived_i     (arrived),
    .ended_i       (ended),
    .input_idle_i  (input_idle_q),
    .input_near_i  (input_near_q),
    .output_near_i (output_near_q),
    .input_open_i  (input_open_q & ~input_waits),
    .output_open_i (output_open_q & ~output_waits),
    .match_o       (answer)
  );
`else
  wire [COUNT_W-1:0] unused_count = {COUNT_W{^arrived_i}};

  assign closes    = booked | held_q & ~ending_i;
  assign may_go_on = {INPUTS{1'b1}};

  sg_booking_scheduler #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .WEIGHT_W(WEIGHT_W)) u_scheduler (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .req_i         (req),
    .weight_i      (weight),
    .input_open_i  (input_open_q),
    .output_open_i (output_open_q),
    .match_o       (answer)
  );
`endif

  sg_starvation_guard #(
    .INPUTS   (INPUTS),
    .ROWS     (CLASSES),
    .OUTPUTS  (OUTPUTS),
    .RANKED   (RANKED),
    .PATIENCE (PATIENCE)
  ) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting_i),
    .served_i  (read_o),
    .open_i    (room_i & ~output_used & ~output_parked_q & ~pausing),
    .senior_o  (senior),
    .kept_o    (kept_o),
    .insist_o  (insist)
  );

endmodule

`default_nettype wire
