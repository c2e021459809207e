package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.parts.Connections;
import dev.switchgen.parts.Matching;
import dev.switchgen.parts.Speedup;
import dev.switchgen.parts.VirtualQueues;
import dev.switchgen.spec.Settings;
import java.util.Optional;
import java.util.stream.Stream;

/** The crossbars with one scheduler for all ports: {@code queues = voq} and {@code shared_voq}. */
final class ScheduledCrossbar {
  private static final int LATENCY = 4;

  /** The least with which an output's room comes from a register at full rate. */
  private static final int BUFFER_BEATS = 3;

  private ScheduledCrossbar() {}

  static Core of(
      CoreRequest request,
      Settings settings,
      boolean shared,
      Speedup speedup,
      Optional<ClassQueues> classes) {
    Matching matching = Matching.read(request, settings);
    VirtualQueues queues =
        VirtualQueues.read(
            request, settings, shared, CrossbarArchitecture.DEPTH, matching.usualDepth());
    Stages stages =
        Stages.inputs(request.inputs())
            .each(queues.label(), Role.MEMORY)
            .holding("gen_input[#]")
            .one("crossbar", Role.SWITCH)
            .controlledBy(matching.keyword() + "\nscheduler");
    classes.ifPresent(those -> stages.each(request.outputs(), those.label(), Role.MEMORY));
    Wiring wiring = speedup.outputs(stages);
    Datasheet sheet =
        Datasheet.of(
                "A crossbar with virtual output queues, scheduled by `" + matching.keyword() + "`.",
                wiring)
            .fact("queues_per_input", "Queues in each input's memory", queues.count())
            .promises(queues.policy().promises())
            .promises(matching.promises())
            .promises(classes.map(ClassQueues::promise).stream().toList());
    if (request.multicast()) {
      sheet =
          sheet.promise(
              "A packet for several outputs stops its input until that input's queues have"
                  + " drained. Whatever its class, it then takes turns with the queued packets.");
    }
    Cell plain =
        request.multicast()
            ? Cell.of("sg_voq_switch")
                .with("MULTICAST", true)
                .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"))
            : Cell.of("sg_voq_switch");
    Cell cell =
        Connections.configure(
            matching.books()
                ? plain.using(Cell.of("sg_switch").with("BEATS", BUFFER_BEATS))
                : plain,
            request.paths());
    Core core =
        queues.declare(
            Core.of(
                matching.configure(
                    queues.configure(classes.map(those -> those.configure(cell)).orElse(cell))),
                LATENCY
                    + matching.latency()
                    + (request.multicast() ? 1 : 0)
                    + classes.map(ClassQueues::latency).orElse(0),
                Stream.concat(Stream.of(queues.memory()), classes.map(ClassQueues::memory).stream())
                    .toList(),
                sheet));
    return matching
        .declare(classes.map(those -> those.declare(core)).orElse(core))
        .with(Trait.REGULAR, matching.scheduling().anySize() && request.paths().complete());
  }
}
