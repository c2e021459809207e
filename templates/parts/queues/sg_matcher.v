// sg_matcher: matches inputs to outputs a packet at a time, with a scheduler that
// knows only cells.
//
// A bit of read_o says that the oldest beat of this queue moves in this cycle: at
// most one per input and per output, and only to an output with room. A match
// lasts to its packet's last beat, even while the queue is empty. Both ports
// are offered to the scheduler again in the next cycle, so none is lost.
//
// An input that has waited PATIENCE cycles for an output requests only that one,
// with the highest weight.
`default_nettype none

module sg_matcher #(
  parameter INPUTS   = 4,
  parameter OUTPUTS  = 4,
  parameter CLASSES  = 1,
  parameter WEIGHT_W = 1,
  parameter COUNT_W  = 1,    // bits that count a queue's packets, for a matcher that does
  parameter WEIGHTED = 0,    // the scheduler reads weights
  parameter PATIENCE = 1024  // cycles; 0 for no limit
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
  output wire [INPUTS*OUTPUTS-1:0]                  gnt_o,      // read_o without the classes
  output wire [OUTPUTS-1:0]                         free_o      // registered: between packets
);

  localparam QUEUES = CLASSES * OUTPUTS;
  localparam ROW_W  = OUTPUTS * WEIGHT_W;

  // In the scheduler's order: (class*INPUTS + input)*OUTPUTS + output.
  wire [CLASSES*INPUTS*OUTPUTS-1:0] req, match;
  wire [CLASSES*INPUTS*ROW_W-1:0]   weight;

  wire [INPUTS*QUEUES-1:0]  held_d;
  wire [INPUTS-1:0]         insist;
  wire [INPUTS*OUTPUTS-1:0] barred;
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

  sg_merge #(.N(INPUTS*CLASSES), .WIDTH(OUTPUTS)) u_busy (.data_i(held_d), .data_o(output_busy_d));

  always @(posedge clk_i) output_busy_q <= rst_i ? {OUTPUTS{1'b0}} : output_busy_d;

  assign free_o = ~output_busy_q;

  genvar i, c;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      reg  [QUEUES-1:0]  held_q;  // the queue whose packet is under way
      reg                busy_q;  // there is one
      wire [QUEUES-1:0]  matched;
      wire [QUEUES-1:0]  waiting = waiting_i[i*QUEUES +: QUEUES];
      wire [QUEUES-1:0]  read    = matched | (held_q & waiting & {CLASSES{room_i}});
      wire [QUEUES-1:0]  held    = (read & ~last_i[i*QUEUES +: QUEUES]) | (~read & held_q);
      wire [OUTPUTS-1:0] allowed = open & ~barred[i*OUTPUTS +: OUTPUTS] & {OUTPUTS{!busy_q}};

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        localparam ROW = c*INPUTS + i;

        assign req[ROW*OUTPUTS +: OUTPUTS]   = waiting[c*OUTPUTS +: OUTPUTS] & allowed;
        assign matched[c*OUTPUTS +: OUTPUTS] = match[ROW*OUTPUTS +: OUTPUTS];
        assign weight[ROW*ROW_W +: ROW_W]    = weight_i[(i*CLASSES + c)*ROW_W +: ROW_W]
                                             | {ROW_W{WEIGHTED != 0 && insist[i]}};
      end

      always @(posedge clk_i) begin
        held_q <= rst_i ? {QUEUES{1'b0}} : held;
        busy_q <= !rst_i && |held;
      end

      sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_gnt (
        .data_i (read),
        .data_o (gnt_o[i*OUTPUTS +: OUTPUTS])
      );

      assign read_o[i*QUEUES +: QUEUES] = read;
      assign held_d[i*QUEUES +: QUEUES] = held;
    end

    if (PATIENCE == 0) begin : gen_patient
      assign insist = 0;
      assign barred = 0;
    end else begin : gen_guard
      sg_starvation_guard #(
        .INPUTS   (INPUTS),
        .OUTPUTS  (OUTPUTS),
        .CLASSES  (CLASSES),
        .PATIENCE (PATIENCE)
      ) u_guard (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .waiting_i (waiting_i),
        .read_i    (read_o),
        .open_i    (open),
        .insist_o  (insist),
        .barred_o  (barred)
      );
    end
  endgenerate

endmodule

`default_nettype wire
