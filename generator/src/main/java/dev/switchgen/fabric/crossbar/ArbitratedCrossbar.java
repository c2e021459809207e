package dev.switchgen.fabric.crossbar;

import static dev.switchgen.fabric.crossbar.CrossbarArchitecture.ARBITER;
import static dev.switchgen.fabric.crossbar.CrossbarArchitecture.DEPTH;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.parts.Connections;
import dev.switchgen.parts.DeadlockProof;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.parts.Speedup;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The crossbars in which each output has an arbiter: {@code queues = none} and {@code fifo}. */
final class ArbitratedCrossbar {
  private static final int LATENCY = 3;

  private final CoreRequest request;
  private final Settings settings;
  private final Speedup speedup;
  private final String policy;
  private final Arbitration arbiter;

  ArbitratedCrossbar(CoreRequest request, Settings settings, Speedup speedup) {
    Chosen<ArbiterPolicy> chosen = settings.get(ARBITER);
    this.request = request;
    this.settings = settings;
    this.speedup = speedup;
    this.policy = chosen.choice().keyword();
    this.arbiter = chosen.choice().inFabric(request.inputs(), chosen.settings());
  }

  Core withoutQueues() {
    Datasheet sheet =
        sheet("A crossbar with an arbiter at each output.", Stages.inputs(request.inputs()));
    // An arbiter that counts beats would count those that the lean form only shows.
    boolean lean =
        request.optimize() == Optimize.AREA && !request.multicast() && !arbiter.metered();
    return declare(
            Core.of(cell(lean ? "sg_lean_crossbar" : "sg_crossbar"), lean ? 1 : LATENCY, sheet))
        .with(Trait.OPTIMIZED, lean);
  }

  Core withFifos() {
    QueuePolicy queues = new QueuePolicy(request);
    int depth = queues.privateDepth(settings, DEPTH);
    Datasheet sheet =
        sheet(
                "A crossbar with a FIFO at each input and an arbiter at each output.",
                Stages.inputs(request.inputs())
                    .each("FIFO " + depth, Role.MEMORY)
                    .holding("gen_input[#]"))
            .promises(queues.promises());
    Core core =
        Core.of(
            queues.configure(cell("sg_fifo_crossbar")),
            LATENCY + QueuePolicy.fifoLatency(depth),
            List.of(
                request.queues("input FIFOs", request.inputs(), depth).wider(request.destBits())),
            sheet);
    return declare(queues.declare(core))
        .parameter(DEPTH, depth, "beats in each input's FIFO", queues.packetFits());
  }

  private Cell cell(String name) {
    Cell cell = arbiter.into(Connections.configure(Cell.of(name), request.paths()));
    return request.multicast() ? cell.with("MULTICAST", true) : cell;
  }

  private Datasheet sheet(String summary, Stages inputs) {
    inputs.one("crossbar", Role.SWITCH).controlledBy(policy + "\narbiters");
    return Datasheet.of(summary, speedup.outputs(inputs))
        .promise(arbiter.promise())
        .promise("Only an input's oldest beat competes: while it waits, so do those behind it.");
  }

  private Core declare(Core core) {
    Core declared =
        core.with(Trait.REGULAR, arbiter.anySize() && request.paths().complete())
            .with(Trait.MAY_STARVE, arbiter.mayStarve())
            .with(Trait.EQUAL_SHARES, arbiter.inTurn())
            .proving(arbiter);
    Cell turns =
        arbiter.anySize() && !arbiter.metered()
            ? arbiter.cell()
            : Cell.of("sg_round_robin_arbiter");
    Cell small = Cell.of("sg_crossbar").with("MULTICAST", true).bind(Arbitration.SLOT, turns);
    return request.multicast() ? declared.proving(new DeadlockProof(small, false)) : declared;
  }
}
