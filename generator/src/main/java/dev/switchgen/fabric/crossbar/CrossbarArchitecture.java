package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.Core;
import dev.switchgen.fabric.Core.Trait;
import dev.switchgen.fabric.CoreRequest;
import dev.switchgen.graph.Stages;
import dev.switchgen.graph.Wiring.Role;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code crossbar} architecture. */
public final class CrossbarArchitecture implements Architecture {
  static final Option<Queues> QUEUES = Option.word("queues", Queues.NONE, "what each input stores");
  static final Option<Integer> DEPTH =
      Option.integer("depth", 1, 65536, "beats in each queue").orElse(16).onlyWith("queues = fifo");
  static final Option<Chosen<ArbiterPolicy>> ARBITER =
      Option.choice(
          "arbiter", ArbiterPolicy.CATALOG, "round_robin", "how an output picks an input");

  @Override
  public String keyword() {
    return "crossbar";
  }

  @Override
  public String summary() {
    return "every input can reach every output in one step";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(QUEUES, DEPTH, ARBITER);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int depth = settings.get(QUEUES) == Queues.FIFO ? settings.get(DEPTH) : 0;
    Chosen<ArbiterPolicy> policy = settings.get(ARBITER);
    Arbitration arbiter = policy.choice().inFabric(request.inputs(), policy.settings());
    Stages stages = Stages.inputs(request.inputs());
    if (depth > 0) {
      stages.each("FIFO " + depth, Role.MEMORY);
    }
    stages.one("crossbar", Role.SWITCH).controlledBy(policy.choice().keyword() + "\narbiters");
    Datasheet sheet =
        Datasheet.of(
                "A crossbar with an arbiter at each output.", stages.outputs(request.outputs()))
            .promise(arbiter.promise());
    long beatBits = request.payloadBits() + request.destBits() + 1L;
    Core core =
        Core.of(
                Cell.of("sg_crossbar").bind("sg_arbiter", arbiter.cell()),
                depth == 0 ? 3 : depth <= 4 ? 4 : 5,
                beatBits * depth * request.inputs(),
                sheet)
            .with(Trait.REGULAR, arbiter.anySize())
            .with(Trait.MAY_STARVE, arbiter.mayStarve());
    return depth == 0 ? core : core.parameter("DEPTH", depth, "beats in each input's FIFO");
  }
}
