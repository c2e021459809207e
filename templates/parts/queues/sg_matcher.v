// sg_matcher: matches inputs to outputs a packet at a time, with a scheduler that
// knows only cells.
//
// A bit of read_o says that the oldest beat of this queue moves in this cycle: at
// most one per input and per output, and only to an output with room. A packet keeps its
// output to its last beat. Both ports are offered to the scheduler again in the next cycle.
//
// It keeps its input too, unless it cannot move for STALL cycles. It is then parked, and the input
// serves other outputs, so that a dead sink holds up only its own queues. A parked packet that can
// move again goes before any new one. sg_starvation_guard keeps every queue from starving.
`default_nettype none

module sg_matcher #(
  parameter integer INPUTS   = 4,
  parameter integer OUTPUTS  = 4,
  parameter integer CLASSES  = 1,
  parameter integer WEIGHT_W = 1,
  parameter integer COUNT_W  = 1,    // bits that count a queue's packets, for a matcher that does
`ifndef WITHOUT_PAUSES
  parameter integer PAUSES   = 1,    // 0 ignores paused_i
`endif
  parameter integer RANKED   = 0,    // a higher class may starve a lower one
  parameter integer PATIENCE = 1024  // see sg_starvation_guard
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,      // synchronous, active high
  // Per queue, at place (input*CLASSES + class)*OUTPUTS + output.
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          waiting_i,  // it holds a beat
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          last_i,     // which ends its packet
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0]          arrived_i,  // a packet began to arrive; not read
  input  wire [INPUTS*CLASSES*OUTPUTS*WEIGHT_W-1:0] weight_i,
  output wire [INPUTS*CLASSES*OUTPUTS-1:0]          read_o,
  input  wire [OUTPUTS-1:0]                         room_i,     // the output can take a beat
`ifndef WITHOUT_PAUSES
  input  wire [CLASSES*OUTPUTS-1:0]                 paused_i,   // no packet of this class and output may start
`endif
  output wire [INPUTS*OUTPUTS-1:0]                  gnt_o,      // read_o without the classes
  output wire [OUTPUTS-1:0]                         kept_o,     // for packets that have waited long
  output wire [OUTPUTS-1:0]                         free_o      // registered: between packets
);

  localparam STALL  = 16;
  localparam QUEUES = CLASSES * OUTPUTS;
  localparam ROW_W  = OUTPUTS * WEIGHT_W;

  // In the scheduler's order: (class*INPUTS + input)*OUTPUTS + output.
  wire [CLASSES*INPUTS*OUTPUTS-1:0] req, match;
  wire [CLASSES*INPUTS*ROW_W-1:0]   weight;

  wire [INPUTS*QUEUES-1:0]  owned_d, senior;
  wire [INPUTS-1:0]         insist;
  wire [OUTPUTS-1:0]        output_busy_d;
  reg  [OUTPUTS-1:0]        output_busy_q;
  wire [OUTPUTS-1:0]        open = room_i & ~output_busy_q;

  wire [COUNT_W-1:0] unused_count = {COUNT_W{^arrived_i}};

  sg_scheduler #(
    .INPUTS   (INPUTS),
    .OUTPUTS  (OUTPUTS),
    .CLASSES  (CLASSES),
    .WEIGHT_W (WEIGHT_W)
  ) u_scheduler (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req),
    .weight_i (weight),
    .match_o  (match)
  );

  sg_merge #(.N(INPUTS*CLASSES), .WIDTH(OUTPUTS)) u_busy (.data_i(owned_d), .data_o(output_busy_d));

  always @(posedge clk_i) output_busy_q <= rst_i ? {OUTPUTS{1'b0}} : output_busy_d;

  assign free_o = ~output_busy_q;

`ifndef WITHOUT_PAUSES
  // No input insists on an output that has paused a class, which a dead sink may do for ever.
  wire [QUEUES-1:0]  paused = paused_i & {QUEUES{PAUSES != 0}};
  wire [OUTPUTS-1:0] pausing;

  sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_pausing (.data_i(paused), .data_o(pausing));
`else
  wire [QUEUES-1:0]  paused  = {QUEUES{1'b0}};
  wire [OUTPUTS-1:0] pausing = {OUTPUTS{1'b0}};
`endif

  genvar i, c;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      reg  [QUEUES-1:0]  held_q;    // the queue whose packet has the input
      reg                busy_q;    // there is one
      reg  [QUEUES-1:0]  parked_q;
      reg  [QUEUES-1:0]  resume_q;  // one of those, which can move
      wire [QUEUES-1:0]  matched, later;
      wire               stalled;

      wire [QUEUES-1:0]  waiting = waiting_i[i*QUEUES +: QUEUES];
      wire [QUEUES-1:0]  able    = waiting & {CLASSES{room_i}};
      wire [QUEUES-1:0]  read    = matched | held_q & able;
      wire [QUEUES-1:0]  owned   = read & ~last_i[i*QUEUES +: QUEUES] | ~read & held_q;
      wire [QUEUES-1:0]  allowed = senior[i*QUEUES +: QUEUES] | {CLASSES{~kept_o & {OUTPUTS{!insist[i]}}}};
      wire [QUEUES-1:0]  asking  = waiting & allowed & ~paused & {CLASSES{open & {OUTPUTS{!busy_q}}}};
      wire [QUEUES-1:0]  revived = parked_q & able & ~resume_q;
      wire               resumes = |resume_q && ~|held_q;

      sg_timeout #(.CYCLES(STALL)) u_stall (
        .clk_i     (clk_i),
        .restart_i (rst_i || ~|(held_q & ~able) || stalled),
        .expired_o (stalled)
      );

      sg_any_below #(.N(QUEUES)) u_first (.bits_i(revived), .below_o(later));

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        localparam ROW = c*INPUTS + i;

        assign req[ROW*OUTPUTS +: OUTPUTS]   = asking[c*OUTPUTS +: OUTPUTS];
        assign matched[c*OUTPUTS +: OUTPUTS] = match[ROW*OUTPUTS +: OUTPUTS];
        assign weight[ROW*ROW_W +: ROW_W]    = weight_i[(i*CLASSES + c)*ROW_W +: ROW_W];
      end

      always @(posedge clk_i) begin
        if (rst_i) begin
          {held_q, parked_q, resume_q, busy_q} <= 0;
        end else begin
          // With a packet to resume, busy_q is high and nothing is matched.
          held_q   <= (stalled ? owned & ~held_q : owned) | resume_q & {QUEUES{resumes}};
          parked_q <= parked_q & ~resume_q | owned & held_q & {QUEUES{stalled}};
          busy_q   <= |owned || |resume_q || |revived;
          if (resumes)         resume_q <= {QUEUES{1'b0}};
          else if (~|resume_q) resume_q <= revived & ~later;
        end
      end

      sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_gnt (
        .data_i (read),
        .data_o (gnt_o[i*OUTPUTS +: OUTPUTS])
      );

      assign read_o[i*QUEUES +: QUEUES]  = read;
      assign owned_d[i*QUEUES +: QUEUES] = owned | parked_q | resume_q;
    end
  endgenerate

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
    .open_i    (open & ~pausing),
    .senior_o  (senior),
    .kept_o    (kept_o),
    .insist_o  (insist)
  );

endmodule

`default_nettype wire
