package dev.switchgen.fabric.buffered;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.parts.Channels;
import dev.switchgen.parts.QueuePolicy;
import java.util.List;

/** The two forms of a buffered crossbar with virtual channels. */
record ChannelCrosspoints(CoreRequest request, int vcs, int depth, Arbitration arbiter) {
  /** Four cycles in {@code sg_replay_row} and one in {@code sg_column_exit}. */
  private static final int LATENCY_AROUND_SHARED_BUFFER = 5;

  /** A column is one subswitch, even if a user raises {@code INPUTS}. */
  private static final int WHOLE_COLUMN = 256;

  Core perChannel() {
    Channels channels = new Channels(vcs, depth, depth, 1, 0);
    // While the channel follows from the output, a crosspoint sees only one.
    int queues = request.ordered() ? 1 : vcs;
    Cell array = Channels.subswitches(WHOLE_COLUMN, 1, "CROSSPOINT_DEPTH").with("LANES", queues);
    return Core.of(
            arbiter.metering(channels.fill(array, request, arbiter.cell()), "sg_channel_port"),
            channels.latency(0),
            memories(queues * request.inputs() + 1),
            sheet(queues).promise(channels.blocking(request)))
        .with(Trait.REORDERS, channels.reorders(request));
  }

  Core shared() {
    Cell row = Cell.of("sg_replay_row").bind(Arbitration.SLOT, Cell.of("sg_lrg_arbiter"));
    Cell cell = arbiter.into(Cell.of("sg_shared_crosspoints").with("VCS", vcs).using(row));
    Datasheet sheet =
        sheet(1)
            .promise(
                "A packet takes any channel with room, and stays in it until its first beat has"
                    + " the output. A blocked output can fill every channel.");
    int latency = LATENCY_AROUND_SHARED_BUFFER + QueuePolicy.fifoLatency(depth);
    return Core.of(cell, latency, memories(request.inputs()), sheet).with(Trait.REORDERS);
  }

  private List<Memory> memories(int queuesPerColumn) {
    return List.of(
        request.queues("input channels", (long) request.inputs() * vcs, depth),
        request.queues("crosspoint queues", (long) request.outputs() * queuesPerColumn, depth));
  }

  private Datasheet sheet(int queues) {
    Wiring wiring =
        Stages.inputs(request.inputs())
            .each(vcs + " channels × " + depth, Role.MEMORY)
            .holding("gen_input[#]")
            .one(request.inputs() + " rows\nwith credits", Role.SWITCH)
            .each(request.outputs(), request.inputs() * queues + " buffers × " + depth, Role.MEMORY)
            .holding("gen_output[#]")
            .outputs(request.outputs());
    return Datasheet.of("A crossbar with virtual channels and buffers at every crosspoint.", wiring)
        .fact("crosspoint_queues", "Queues at each crosspoint", queues)
        .promise(arbiter.promise());
  }
}
