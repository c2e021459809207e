// sg_tb_opener: chooses the tdest of each new packet, and works out what must become of it.
//
//   +bad=P   share of packets marked bad, at inputs whose packet FIFO drops those
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_opener #(
  parameter OUTPUTS   = 1,
  parameter DEST_W    = 1,
  parameter PRIO_W    = 1,
  parameter MULTICAST = 0,
  parameter PLANNED   = 0
) ();

  // The packet that open has just started.
  reg [DEST_W-1:0]  route;
  reg [PRIO_W-1:0]  level;
  reg [OUTPUTS-1:0] targets;  // kept only with MULTICAST or PLANNED
  reg [15:0]        beats, copies;
  reg               bad, too_long;

  reg [30:0] bad_chance;
  reg [29:0] drawn;

  task configure;
    real share;
    begin
      if (!$value$plusargs("bad=%f", share)) share = 0.0;
      bad_chance = u_sources.u_random.threshold(share);
    end
  endtask

  task draw;
    begin
      u_sources.u_random.draw;
      drawn = u_sources.u_random.value;
    end
  endtask

  // A value that leads to the target; or, for a packet with no copies, nowhere from this input.
  task look_up(input [31:0] i, input [31:0] target);
    reg [31:0] span, tries;
    reg [63:0] size;
    begin
      draw;
      span = drawn % u_ports.SPANS;
      for (tries = u_ports.spans; tries != 0; tries = tries - 1)
        if (copies != 0 ? !u_ports.span_outputs[span][target]
                        : (u_ports.span_outputs[span] & u_ports.paths[i]) != 0)
          span = (span + 1) % u_ports.SPANS;
      size    = u_ports.span_high[span] - u_ports.span_low[span] + 64'd1;
      targets = u_ports.span_outputs[span];
      // Mistakes are likeliest at the ends of a range.
      draw;
      route = drawn[1] ? u_ports.span_low[span] + drawn * 64'd2654435761 % size
            : drawn[0] ? u_ports.span_low[span] : u_ports.span_high[span];
    end
  endtask

  // Takes the packet that the backlog found.
  task open(input [31:0] i);
    reg [31:0]        target, chosen;
    reg [OUTPUTS-1:0] rest;
    begin
      target = u_scenes.enabled ? u_scenes.target : u_backlog.output_of(u_backlog.flow);
      level  = u_scenes.enabled ? u_scenes.its_level : u_backlog.class_of(u_backlog.flow);
      beats  = u_backlog.length;
      copies = u_backlog.copies;
      if (u_ports.LISTED) look_up(i, target);
      else if (MULTICAST) begin
        route = 0;
        if (u_scenes.enabled) begin
          for (chosen = 0; chosen < u_settings.outputs; chosen = chosen + 1)
            if (u_scenes.targets[chosen]) route[chosen / u_ports.NETWORKS] = 1'b1;
        end else begin
          chosen = 0;
          while (chosen != copies) begin
            if (!route[target / u_ports.NETWORKS]) chosen = chosen + 1;
            route[target / u_ports.NETWORKS] = 1'b1;
            draw;
            target = drawn % OUTPUTS;
          end
        end
        targets = route;
        if (u_ports.NETWORKS > 1)
          for (chosen = 0; chosen < u_settings.outputs; chosen = chosen + 1) targets[chosen] = route[chosen / u_ports.NETWORKS];
      end else begin
        route = target / u_ports.NETWORKS;
        if (copies == 0) begin
          // Half of these would name an output if their upper bits were ignored.
          draw;
          if (drawn[0]) route[drawn[29:1] % DEST_W] = 1'b1;
          else route = drawn[29:1];
          target = route * u_ports.NETWORKS + i % u_ports.NETWORKS;
          if (route < OUTPUTS / u_ports.NETWORKS && (!PLANNED || u_ports.paths[i][target])) route = ~(route & 0);
        end
        if (PLANNED) targets = route < OUTPUTS / u_ports.NETWORKS ? 1 << route * u_ports.NETWORKS + i % u_ports.NETWORKS : 0;
      end
      if (PLANNED) begin
        targets = targets & u_ports.paths[i];
        copies  = 0;
        for (rest = targets; rest != 0; rest = rest & rest - 1) copies = copies + 1;
      end
      too_long = u_ports.drops_above[i] != 0 && beats > u_ports.drops_above[i];
      if (too_long && copies == 0) begin
        too_long = 1'b0;
        beats    = u_ports.longest[i];
      end
      bad = 1'b0;
      if (bad_chance != 0 && u_ports.drops_bad[i] && copies != 0) begin
        draw;
        bad = drawn < bad_chance;
      end
    end
  endtask

  // Tells the scoreboard, which sets the packet's tag. Its length is in beats or in bytes.
  task post(input [31:0] i, input [15:0] length);
    u_scoreboard.post(i, route, level, length, copies, u_backlog.created, bad || too_long);
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
