// sg_tb_backlog: the packets that wait at the sources.
//
// An input has one queue, or with +per_queue one for each flow; then it takes turns among the
// queues for which the fabric has room. A queue that overflows marks the run as saturated.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_backlog #(
  parameter INPUTS  = 1,
  parameter OUTPUTS = 1,
  parameter CLASSES = 1,
  parameter CELLS   = 0
) (
  input wire [INPUTS*OUTPUTS*CLASSES-1:0] room_i
);

  localparam FLOWS     = INPUTS * OUTPUTS * CLASSES;
  localparam PER_INPUT = OUTPUTS * CLASSES > 512 ? 8 * OUTPUTS * CLASSES : 4096;

  sg_tb_lists #(.LISTS(FLOWS), .NODES(INPUTS * PER_INPUT), .RECORD_W(96)) u_queues ();
  sg_tb_claims #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS)) u_claims ();

  reg [31:0] queued  [0:FLOWS-1];   // packets in each queue
  reg [31:0] waiting [0:INPUTS-1];  // and at each input
  reg [31:0] limit   [0:INPUTS-1];  // what one queue may hold
  reg [31:0] turn    [0:INPUTS-1];  // the flow that was served last
  reg [31:0] total;                 // packets created and not taken, the overflow included

  // The packet that take has just found.
  reg        found;
  reg [31:0] flow, created;
  reg [15:0] length, copies;

  task clear;
    integer i;
    begin
      u_queues.clear;
      u_claims.clear;
      for (i = 0; i < u_arrivals.first_flow[INPUTS]; i = i + 1) queued[i] = 0;
      for (i = 0; i < u_settings.inputs; i = i + 1) begin
        waiting[i] = 0;
        turn[i]    = u_arrivals.first_flow[i];
        limit[i]   = PER_INPUT;
        if (u_settings.per_queue && u_arrivals.first_flow[i+1] != turn[i])
          limit[i] = PER_INPUT / (u_arrivals.first_flow[i+1] - turn[i]);
      end
      total = 0;
    end
  endtask

  // A reply has its output and class in place of a flow: see sg_tb_replies.
  function [31:0] output_of(input [31:0] its_flow);
    output_of = its_flow[31] ? its_flow[30:0] / CLASSES : u_arrivals.flow_output[its_flow];
  endfunction

  function [7:0] class_of(input [31:0] its_flow);
    class_of = its_flow[31] ? its_flow[30:0] % CLASSES : u_arrivals.flow_class[its_flow];
  endfunction

  // The queue of input i that a packet of this flow joins.
  function [31:0] queue_for(input [31:0] i, input [31:0] its_flow);
    queue_for = u_settings.per_queue ? its_flow : turn[i];
  endfunction

  // Queues the packet in flow, created, length and copies.
  task offer(input [31:0] i);
    reg [31:0] queue;
    begin
      if (CELLS) length = 1;
      queue = queue_for(i, flow);
      total = total + 1;
      if (u_meter.measuring) u_meter.count_offer(i, output_of(flow), class_of(flow), length, copies);
      if (queued[queue] == limit[i]) u_meter.overflowed = 1'b1;
      else begin
        u_queues.append(queue, {flow, created, length, copies});
        queued[queue] = queued[queue] + 1;
        waiting[i]    = waiting[i] + 1;
      end
    end
  endtask

  // Lets one slot pass at input i, and queues what arrives. A trace waits for room in the queue.
  task fill(input [31:0] i);
    if (u_trace.replaying) begin
      if (u_trace.due(i)) if (queued[queue_for(i, u_trace.flow[i])] != limit[i]) begin
        flow    = u_trace.flow[i];
        created = u_trace.origin + u_trace.cycle[i];
        length  = u_trace.beats[i];
        copies  = 1;
        offer(i);
        u_trace.pass(i);
      end
    end else if (!u_scenes.enabled) begin
      u_arrivals.created = 1'b0;
      if (u_replies.window == 0 || u_replies.owed[i] < u_replies.window) u_arrivals.step(i);
      if (u_replies.window != 0) begin
        u_replies.owed[i] = u_replies.owed[i] + u_arrivals.created;
        if (u_meter.measuring) u_replies.waited = u_replies.waited + u_replies.owed[i];
      end
      if (u_arrivals.created) begin
        flow    = u_arrivals.flow;
        created = u_verdict.now;
        length  = u_arrivals.length;
        copies  = u_arrivals.copies;
        offer(i);
      end
    end
  endtask

  // Takes the next packet that input i may send, and sets found.
  task take(input [31:0] i);
    reg [31:0] queue, node, tries;
    reg        endless;
    if (u_scenes.enabled) begin
      u_scenes.take(i);
      found   = u_scenes.found;
      created = u_verdict.now;
      length  = u_scenes.length;
      copies  = u_scenes.copies;
    end else begin
      endless = u_settings.per_queue && u_settings.backlogged;
      found   = waiting[i] != 0;
      queue   = turn[i];
      if (u_settings.per_queue && (found || endless)) begin
        found = 1'b0;
        tries = u_arrivals.first_flow[i+1] - u_arrivals.first_flow[i];
        while (!found && tries != 0) begin
          tries = tries - 1;
          queue = queue + 1 == u_arrivals.first_flow[i+1] ? u_arrivals.first_flow[i] : queue + 1;
          if (endless || queued[queue] != 0)
            found = room_i[(i * OUTPUTS + u_arrivals.flow_output[queue]) * CLASSES
                           + u_arrivals.flow_class[queue]];
        end
        if (found) turn[i] = queue;
      end
      if (found && u_settings.conflict_free) begin
        u_claims.choose(i, u_arrivals.flow_class[u_queues.record[u_queues.head[queue]][95:64]]);
        found = u_claims.found;
      end
      if (found && endless) begin
        u_arrivals.shape(i);
        flow    = queue;
        created = u_verdict.now;
        length  = CELLS ? 1 : u_arrivals.length;
        copies  = u_arrivals.copies;
        if (u_meter.measuring) u_meter.count_offer(i, output_of(flow), class_of(flow), length, copies);
      end else if (found) begin
        node = u_queues.head[queue];
        {flow, created, length, copies} = u_queues.record[node];
        if (u_settings.conflict_free) flow = u_claims.flow;
        u_queues.remove(queue, 0, node);
        queued[queue] = queued[queue] - 1;
        waiting[i]    = waiting[i] - 1;
        total         = total - 1;
      end
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
