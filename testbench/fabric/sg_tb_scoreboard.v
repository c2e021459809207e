// sg_tb_scoreboard: follows every packet from its input to each of its outputs.
//
// A packet's tag holds its input's number and, above it, a scrambled serial number. Each flow
// (input, output, class) has a list of the packets that it owes. A sink claims a packet by the low
// TAG_W bits of its tag: the oldest of the flow, or any if the fabric may reorder. Where the fabric
// may drop, the packets that were passed over must turn up in drop_count. A copy that is longer than
// its output's packet FIFO is owed to discard_count instead, as is one that an output drops when full.
//
//   +max_wait=N   fail if a packet takes more than N cycles from the pins to its output
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_scoreboard #(
  parameter INPUTS       = 1,
  parameter OUTPUTS      = 1,
  parameter CLASSES      = 1,
  parameter DEST_W       = 1,
  parameter TAG_W        = 32,
  parameter MASKED       = 0,  // u_opener.targets names a packet's outputs, not its tdest
  parameter ORDERED      = 1,
  parameter DROPS        = 0,
  parameter COUNTS_DROPS = 0,
  parameter RECORDS      = 1024
) (
  input wire [INPUTS*32-1:0]  drop_count_i,
  input wire [OUTPUTS*32-1:0] discard_count_i
);

  localparam FLOWS   = INPUTS * OUTPUTS * CLASSES;
  localparam INPUT_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  sg_tb_lists #(.LISTS(FLOWS), .NODES(RECORDS), .RECORD_W(DEST_W + 112)) u_owed ();

  reg [31:0] serial [0:FLOWS-1];  // survives a reset, so a packet from before it is a stray

  // For each input: copies that were sent and have not come out; packets that must be dropped,
  // and the most that the fabric may count for them and for those with no route.
  reg [31:0] missing          [0:INPUTS-1];
  reg [31:0] oversize_packets [0:INPUTS-1];
  reg [31:0] oversize_copies  [0:INPUTS-1];
  reg [31:0] surplus          [0:INPUTS-1];  // copies that their output must discard
  reg [31:0] sheddable        [0:INPUTS-1];  // those of the missing that their output may drop
  reg [31:0] total_sheddable;
  reg [31:0] total_missing, total_oversize, total_surplus;
  reg        uncertain;  // the count of drops may not say how many copies are gone

  // An input's own FIFO drops before the copies are made, so one drop can be this many of them.
  reg [15:0] bundle [0:INPUTS-1];

  reg [31:0] max_wait;
  reg [31:0] posted, claimed, shortest_wait, longest_wait;  // over the whole run

  reg [31:0] tag;  // the result of post, and of claim

  // The packet that claim has just found.
  reg              found;
  reg [31:0]       flow, created;
  reg [15:0]       length;
  reg [DEST_W-1:0] route;

  task configure;
    integer f;
    begin
      if (!$value$plusargs("max_wait=%d", max_wait)) max_wait = 0;
      for (f = 0; f < u_settings.inputs * OUTPUTS * CLASSES; f = f + 1) serial[f] = f * 40503;
      posted        = 0;
      claimed       = 0;
      shortest_wait = ~32'd0;
      longest_wait  = 0;
    end
  endtask

  task clear;
    integer i;
    begin
      u_owed.clear;
      for (i = 0; i < u_settings.inputs; i = i + 1) begin
        missing[i]          = 0;
        oversize_packets[i] = 0;
        oversize_copies[i]  = 0;
        surplus[i]          = 0;
        sheddable[i]        = 0;
        bundle[i]           = 1;
      end
      total_missing  = 0;
      total_oversize = 0;
      total_surplus  = 0;
      total_sheddable = 0;
      uncertain      = 1'b0;
    end
  endtask

  // Notes a packet whose first beat goes on the pins of input i, and sets tag.
  task post(input [31:0] i, input [DEST_W-1:0] to, input [7:0] level, input [15:0] beats,
            input [15:0] copies, input [31:0] born, input doomed);
    reg [31:0] first, counter, o, rest;
    begin
      first   = i * OUTPUTS * CLASSES + level;
      counter = MASKED || copies == 0 ? first : first + to * CLASSES;
      serial[counter] = serial[counter] + 1;
      tag    = (serial[counter] * 32'h9e3779b1 << INPUT_W) + i;
      posted = posted + 1;
      if (u_meter.measuring) u_meter.count_entry(i, beats, copies);
      if (copies == 0 && u_ports.drops[i]) begin
        oversize_copies[i] = oversize_copies[i] + 1;
        uncertain          = 1'b1;
      end else if (doomed) begin
        oversize_packets[i] = oversize_packets[i] + 1;
        oversize_copies[i]  = oversize_copies[i] + copies;
        total_oversize      = total_oversize + 1;
      end else begin
        if (copies > bundle[i] && u_ports.drops[i]) begin
          bundle[i] = copies;
          uncertain = 1'b1;
        end
        o = MASKED ? 0 : to;
        for (rest = copies; rest != 0; rest = rest - 1) begin
          if (MASKED) while (!u_opener.targets[o]) o = o + 1;
          if (u_ports.holds[o] != 0 && beats > u_ports.holds[o]) begin
            surplus[i]    = surplus[i] + 1;
            total_surplus = total_surplus + 1;
          end else begin
            u_owed.append(first + o * CLASSES, {to, beats, born, u_verdict.now, tag});
            missing[i]    = missing[i] + 1;
            total_missing = total_missing + 1;
            sheddable[i]    = sheddable[i] + u_ports.sheds[o];
            total_sheddable = total_sheddable + u_ports.sheds[o];
          end
          o = o + 1;
        end
      end
    end
  endtask

  // Looks up the packet whose first beat has appeared at output o, and sets found.
  task claim(input [31:0] o, input [7:0] level, input [TAG_W-1:0] seen);
    reg [31:0] i, node, previous, entered, waited;
    begin
      i        = seen[INPUT_W-1:0];
      flow     = (i * OUTPUTS + o) * CLASSES + level;
      node     = i < INPUTS && level < CLASSES ? u_owed.head[flow] : 0;
      previous = 0;
      found    = 1'b0;
      while (!found && node != 0) begin
        {route, length, created, entered, tag} = u_owed.record[node];
        found = tag[TAG_W-1:0] == seen;
        if (found || ORDERED && DROPS) begin
          u_owed.remove(flow, previous, node);
          node = u_owed.head[flow];
        end else begin
          previous = node;
          node     = u_owed.next[node];
        end
      end
      if (!found) begin
        u_verdict.fail("stray");
        $display("output %0d starts a packet with %h that it is not owed: %0s", o, seen,
                 "misrouted, repeated, changed or out of turn");
      end else begin
        waited        = u_verdict.now - entered;
        u_meter.entered[o] = entered;
        missing[i]    = missing[i] - 1;
        total_missing = total_missing - 1;
        claimed       = claimed + 1;
        sheddable[i]    = sheddable[i] - u_ports.sheds[o];
        total_sheddable = total_sheddable - u_ports.sheds[o];
        if (u_scenes.playing) u_scenes.count(i, entered);
        if (waited < shortest_wait) shortest_wait = waited;
        if (waited > longest_wait) begin
          longest_wait = waited;
          if (max_wait != 0 && waited > max_wait) begin
            u_verdict.fail("starved");
            $display("a packet from input %0d waited %0d cycles for output %0d", i, waited, o);
          end
        end
        if (ORDERED && previous != 0) begin
          u_verdict.fail("order");
          $display("a packet from input %0d reached output %0d, but an earlier one has not", i, o);
        end
      end
    end
  endtask

  // What the fabric says it has dropped since reset, and the copies that it therefore still holds.
  reg [31:0] dropped, discarded;
  integer    held;

  task tally;
    integer i;
    begin
      discarded = 0;
      if (u_ports.gapless != 0)
        for (i = 0; i < u_settings.outputs; i = i + 1) discarded = discarded + discard_count_i[i*32 +: 32];
      dropped = discarded + (COUNTS_DROPS ? 0 : total_oversize);
      held    = total_missing + total_oversize + total_surplus - dropped;
      if (COUNTS_DROPS)
        for (i = 0; i < u_settings.inputs; i = i + 1) begin
          dropped = dropped + drop_count_i[i*32 +: 32];
          held    = held - drop_count_i[i*32 +: 32] * bundle[i];
        end
    end
  endtask

  // Once the fabric has gone quiet, every packet must have come out or been counted as dropped.
  task audit;
    integer    i;
    reg [31:0] counted;
    for (i = 0; i < u_settings.inputs && !u_verdict.failed; i = i + 1) begin
      counted = COUNTS_DROPS ? drop_count_i[i*32 +: 32] : oversize_packets[i];
      if (!(DROPS && u_ports.lossy[i]) && missing[i] != sheddable[i]) begin
        u_verdict.fail("lost");
        $display("%0d packets from input %0d never came out", missing[i], i);
      end else if (counted * bundle[i] < missing[i] - sheddable[i] + oversize_packets[i]
                   || counted > missing[i] + oversize_copies[i] + (DROPS ? surplus[i] : 0)) begin
        u_verdict.fail("drop_count");
        $display("input %0d lost %0d packets and counted %0d", i,
                 missing[i] + oversize_packets[i], counted);
      end else if (discarded > total_surplus + total_sheddable || !DROPS && discarded != total_surplus) begin
        u_verdict.fail("drop_count");
        $display("the outputs had to discard %0d packets and counted %0d", total_surplus, discarded);
      end
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
