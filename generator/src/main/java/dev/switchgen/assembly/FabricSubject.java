package dev.switchgen.assembly;

import dev.switchgen.bench.PortPlan;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.Subject.Widths;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.core.Trait;
import dev.switchgen.edge.FabricSpec;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells the bench what to expect of a fabric. */
final class FabricSubject {
  private FabricSubject() {}

  static Subject of(FabricDesign design) {
    FabricSpec spec = design.spec();
    Map<Trait, Boolean> traits =
        Map.of(
            Trait.CELLS,
            spec.cells(),
            Trait.MULTICAST,
            spec.multicast(),
            Trait.REORDERS,
            !spec.ordered(),
            Trait.DROPS,
            spec.drops() || spec.inputPorts().stream().anyMatch(port -> port.stages().drops()),
            Trait.DROPS_OVERSIZE,
            spec.edge().guarded(),
            Trait.COUNTS_DROPS,
            spec.countsDrops(),
            Trait.QUEUE_STATUS,
            spec.queueStatus(),
            Trait.MAY_STARVE,
            design.core().has(Trait.MAY_STARVE));
    return new Subject(
        new Shape(spec.inputs(), spec.outputs(), spec.priorities()),
        new Widths(
            spec.signals().stream()
                .collect(
                    Collectors.toMap(
                        signal -> signal, signal -> spec.bits(signal, spec.dataWidth())))),
        traits.keySet().stream().filter(traits::get).collect(Collectors.toSet()),
        spec.cells() ? 0 : spec.maxPacket().orElse(0),
        design.latency(),
        design.core().speedup(),
        plain(spec) && design.core().pins().isEmpty()
            ? Optional.empty()
            : Optional.of(new PortPlan(design.pinout())));
  }

  private static boolean plain(FabricSpec spec) {
    return !spec.shelled() && !spec.routed() && spec.edge().last() && !spec.edge().inputId();
  }
}
