package dev.switchgen.fabric.outputqueued;

import dev.switchgen.arbiter.ArbiterPolicy;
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
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Connections;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code output_queued} architecture. */
public final class OutputQueuedArchitecture implements Architecture {
  static final Option<Chosen<ArbiterPolicy>> ARBITER =
      Option.choice(
          "arbiter", ArbiterPolicy.CATALOG, "round_robin", "how an output picks an input's FIFO");

  /** The input's register and the output's buffer. */
  private static final int LATENCY_AROUND_FIFO = 2;

  @Override
  public String keyword() {
    return "output_queued";
  }

  @Override
  public String summary() {
    return "the ideal to compare with: a FIFO for every input at each output";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(QueuePolicy.DEPTH, ARBITER);
  }

  @Override
  public Set<Trait> supports() {
    return Set.copyOf(Trait.FEATURES);
  }

  @Override
  public Set<Trait> supports(CoreRequest request, Settings settings) {
    return new QueuePolicy(request).features(settings, List.of(QueuePolicy.DEPTH), true);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    QueuePolicy queues = new QueuePolicy(request);
    int depth = queues.privateDepth(settings, QueuePolicy.DEPTH);
    Chosen<ArbiterPolicy> policy = settings.get(ARBITER);
    Arbitration arbiter = policy.choice().inFabric(request.inputs(), policy.settings());
    int fifos = request.inputs() * request.priorities();
    Wiring wiring =
        Stages.inputs(request.inputs())
            .one("a bus\nper input", Role.SWITCH)
            .each(request.outputs(), fifos + " FIFOs × " + depth, Role.MEMORY)
            .holding("gen_output[#]")
            .each(policy.choice().keyword(), Role.SWITCH)
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of("Each output has a FIFO for every input and class.", wiring)
            .promises(queues.promises())
            .promises(queues.multicastPromises(depth))
            .promise(arbiter.promise());
    boolean classes = request.priorities() > 1;
    if (classes) {
      sheet = sheet.promise("Between packets the highest waiting class goes first, without limit.");
    }
    Cell array = Connections.configure(Cell.of("sg_output_queued"), request.paths());
    Cell cell = arbiter.into(queues.admitting(queues.multicast(array, depth), depth));
    Memory memory = request.queues("output FIFOs", (long) fifos * request.outputs(), depth);
    return queues
        .declare(
            Core.of(
                cell, LATENCY_AROUND_FIFO + QueuePolicy.fifoLatency(depth), List.of(memory), sheet))
        .parameter(QueuePolicy.DEPTH, depth, "beats in each FIFO", queues.packetFits())
        .with(Trait.PRIORITIES)
        .with(Trait.REGULAR, arbiter.anySize() && request.paths().complete())
        .with(Trait.MAY_STARVE, arbiter.mayStarve())
        .with(Trait.EQUAL_SHARES, arbiter.inTurn())
        .with(Trait.ISOLATES_FLOWS, queues.isolates(depth))
        .with(Trait.WHOLE_PACKETS, queues.storesWhole(depth))
        .proving(arbiter);
  }
}
