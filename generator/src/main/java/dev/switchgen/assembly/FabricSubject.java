package dev.switchgen.assembly;

import dev.switchgen.bench.DeadSink;
import dev.switchgen.bench.PortPlan;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.Subject.Widths;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.edge.FabricSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the bench what to expect of a fabric. */
final class FabricSubject {
  private static final List<Trait> FAIRNESS =
      List.of(
          Trait.MAY_STARVE,
          Trait.SERVES_ALL_CLASSES,
          Trait.EQUAL_SHARES,
          Trait.POOLS_INPUTS,
          Trait.LEANS_ON_GUARD);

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
            spec.drops() || spec.ports().stream().anyMatch(port -> port.stages().drops()),
            Trait.DROPS_OVERSIZE,
            spec.edge().guarded(),
            Trait.COUNTS_DROPS,
            spec.countsDrops(),
            Trait.QUEUE_STATUS,
            spec.queueStatus());
    Core core = design.core();
    long fifos = spec.ports().stream().mapToLong(port -> port.stages().packetFifo()).sum();
    return new Subject(
        new Shape(spec.inputs(), spec.outputs(), spec.priorities(), spec.networks(), core.grid()),
        new Widths(
            spec.signals().stream()
                .collect(
                    Collectors.toMap(
                        signal -> signal, signal -> spec.bits(signal, spec.dataWidth())))),
        Stream.concat(
                traits.keySet().stream().filter(traits::get), FAIRNESS.stream().filter(core::has))
            .collect(Collectors.toSet()),
        spec.cells() ? 0 : spec.maxPacket().orElse(0),
        design.latency(),
        core.speedup(),
        new Subject.Waiting(
            core.memoryBits() / spec.dataWidth() + fifos,
            core.setup(),
            core.patience(),
            DeadSink.of(spec, core)),
        plain(spec) && design.core().pins().isEmpty()
            ? Optional.empty()
            : Optional.of(new PortPlan(design.pinout())),
        Optional.of(design.pinout()).filter(pins -> spec.edge().wrapper()));
  }

  private static boolean plain(FabricSpec spec) {
    return !spec.coreRequest().mixed()
        && !spec.edge().coreChecks()
        && !spec.shelled()
        && !spec.routed()
        && spec.edge().last()
        && !spec.edge().inputId();
  }
}
