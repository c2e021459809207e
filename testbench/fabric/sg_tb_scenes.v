// sg_tb_scenes: steady flows and periodic sinks, in place of random traffic, to find starvation.
//
//   +scenes=FILE   play these scenes, with a reset between two. After a line of title, each has
//                    at limit quota heeds droppable steady lone sinks
//                  then a line for each of the steady flows and for the lone packet (0 or 1) of
//                    input outputs class beats start gap owed
//                  where outputs is a mask in hex, and for each sink that is not always ready
//                    output period ready
//
// The lone packet is its input's first from cycle at on. A scene ends when it has reached all its
// outputs, and each flow that is owed has delivered a packet since that cycle. It fails if that
// takes until cycle limit. With a quota it goes on for that many packets for each flow, and fails
// unless their shares are about equal. With heeds, sources wait for queue_room. With droppable, a
// drop at the lone packet's input excuses that packet.
`default_nettype none

/* verilator lint_off WIDTH */
module sg_tb_scenes #(
  parameter INPUTS  = 1,
  parameter OUTPUTS = 1,
  parameter CLASSES = 1,
  parameter CELLS   = 0
) (
  input wire [INPUTS*OUTPUTS*CLASSES-1:0] room_i,
  input wire [INPUTS*32-1:0]              drop_count_i
);

  localparam LONE          = INPUTS;  // its place among the flows
  localparam EQUAL_PERCENT = 85;      // of the greatest share; a scene ends in the middle of a turn

  reg     enabled, playing;
  reg     over;  // this scene is
  reg     more;  // another follows
  integer file, number, age;
  integer at, limit, quota, heeds, droppable;

  reg [OUTPUTS-1:0] outputs   [0:INPUTS];
  reg [7:0]         level     [0:INPUTS];
  reg [15:0]        beats     [0:INPUTS];  // 0 for an idle input
  reg [31:0]        gap       [0:INPUTS];
  reg [31:0]        pause     [0:INPUTS];  // cycles before its next packet
  reg               owed      [0:INPUTS];
  reg [31:0]        delivered [0:INPUTS];
  reg [31:0]        period    [0:OUTPUTS-1];
  reg [31:0]        ready     [0:OUTPUTS-1];

  integer    lone_input, lone_copies;  // those that have yet to come out
  reg        lone_sent;
  reg [31:0] lone_entered, drops_before;
  integer    unserved, flows, packets;  // of the flows that are owed

  // The packet that take has just found.
  reg               found;
  reg [OUTPUTS-1:0] targets;
  reg [31:0]        target;  // the lowest of them
  reg [7:0]         its_level;
  reg [15:0]        length, copies;

  integer next_at;

  task configure;
    reg [8*1024-1:0] path;
    reg [8*200-1:0]  title;
    begin
      enabled = $value$plusargs("scenes=%s", path) != 0;
      playing = 1'b0;
      more    = 1'b0;
      number  = 0;
      if (enabled) begin
        file = $fopen({"", path}, "r");  // the literal makes it a string for slang
        if (file != 0) if ($fgets(title, file) != 0) more = $fscanf(file, " %d", next_at) == 1;
        if (!more) refuse;
      end
    end
  endtask

  task refuse;
    begin
      u_verdict.fail("usage");
      $display("cannot read scene %0d from the file given as +scenes", number);
    end
  endtask

  // After a reset: reads the next scene.
  task clear;
    integer           n, place, steady, lone, sinks, port, a, b, c, d, e;
    reg [OUTPUTS-1:0] mask;
    if (more && !u_verdict.failed) begin
      at      = next_at;
      number  = number + 1;
      playing = 1'b1;
      {over, lone_sent} = 0;
      {age, flows, packets, lone_copies} = 0;
      lone_input = -1;
      for (n = 0; n <= u_settings.inputs; n = n + 1) begin
        beats[n]     = 0;
        pause[n]     = 0;
        owed[n]      = 1'b0;
        delivered[n] = 0;
      end
      for (n = 0; n < u_settings.outputs; n = n + 1) begin
        period[n] = 1;
        ready[n]  = 1;
      end
      if (u_settings.details) $display("data scene %0d", number);
      if ($fscanf(file, " %d %d %d %d %d %d %d", limit, quota, heeds, droppable, steady, lone, sinks) != 7) refuse;
      for (n = 0; n < steady + lone && !u_verdict.failed; n = n + 1)
        if ($fscanf(file, " %d %h %d %d %d %d %d", port, mask, a, b, c, d, e) != 7) refuse;
        else if (port < 0 || port >= INPUTS || mask == 0 || a < 0 || a >= CLASSES || b < 1) refuse;
        else begin
          place = n < steady ? port : LONE;
          if (n < steady) flows = flows + e;
          else lone_input = port;
          outputs[place] = mask;
          level[place]   = a;
          beats[place]   = CELLS ? 1 : b < u_ports.shortest[port] ? u_ports.shortest[port]
                                     : b > u_ports.longest[port] ? u_ports.longest[port] : b;
          pause[place]   = c;
          gap[place]     = d;
          owed[place]    = e != 0;
        end
      for (n = 0; n < sinks && !u_verdict.failed; n = n + 1)
        if ($fscanf(file, " %d %d %d", port, a, b) != 3) refuse;
        else if (port < 0 || port >= OUTPUTS || a < 1) refuse;
        else begin
          period[port] = a;
          ready[port]  = b;
        end
      unserved = flows;
      more     = $fscanf(file, " %d", next_at) == 1;
    end
  endtask

  // Input i is free to start a packet. Sets found.
  task take(input [31:0] i);
    integer place, o;
    begin
      place = i == lone_input && !lone_sent && age >= at ? LONE : i;
      found = pause[i] == 0 && beats[place] != 0;
      if (pause[i] != 0) pause[i] = pause[i] - 1;
      if (found) begin
        targets   = outputs[place];
        its_level = level[place];
        length    = beats[place];
        copies    = 0;
        for (o = u_settings.outputs - 1; o >= 0; o = o - 1)
          if (targets[o]) begin
            target = o;
            copies = copies + 1;
          end
        if (heeds != 0) found = room_i[(i * OUTPUTS + target) * CLASSES + its_level];
      end
      if (found && place == LONE) begin
        lone_sent    = 1'b1;
        lone_copies  = copies;
        lone_entered = u_verdict.now;
        drops_before = drop_count_i[i*32 +: 32];
      end else if (found) pause[i] = gap[i];
    end
  endtask

  function accepts(input [31:0] o);
    accepts = age % period[o] < ready[o];
  endfunction

  // A packet has reached an output.
  task count(input [31:0] i, input [31:0] entered);
    if (i == lone_input && lone_sent && entered == lone_entered) lone_copies = lone_copies - 1;
    else if (age >= at && owed[i]) begin
      if (delivered[i] == 0) unserved = unserved - 1;
      delivered[i] = delivered[i] + 1;
      packets      = packets + 1;
    end
  endtask

  task compare_shares;
    integer i, least, most;
    begin
      least = -1;
      most  = -1;
      for (i = 0; i < u_settings.inputs; i = i + 1)
        if (owed[i]) begin
          if (least < 0 || delivered[i] < delivered[least]) least = i;
          if (most < 0 || delivered[i] > delivered[most]) most = i;
        end
      if (100 * delivered[least] < EQUAL_PERCENT * delivered[most]) begin
        u_verdict.fail("unfair");
        $display("in scene %0d, input %0d got %0d packets through and input %0d got %0d", number,
                 least, delivered[least], most, delivered[most]);
      end
    end
  endtask

  // Lets a cycle pass, and sets over.
  task advance;
    reg     lone_waits;
    integer i, starved;
    begin
      age        = age + 1;
      lone_waits = lone_input >= 0 && (!lone_sent || lone_copies > 0);
      if (lone_waits && lone_sent && droppable != 0)
        lone_waits = drop_count_i[lone_input*32 +: 32] == drops_before;
      over = age > at && !lone_waits && unserved == 0 && packets >= quota * flows;
      if (over && quota != 0 && flows != 0) compare_shares;
      else if (!over && age > limit) begin
        starved = lone_input;
        for (i = 0; i < u_settings.inputs; i = i + 1) if (owed[i] && delivered[i] == 0) starved = i;
        u_verdict.fail("starved");
        $display("in scene %0d, %0s of input %0d has waited for %0d cycles", number,
                 unserved != 0 ? "the steady flow" : "the lone packet", starved, age - at);
      end
    end
  endtask

endmodule
/* verilator lint_on WIDTH */

`default_nettype wire
