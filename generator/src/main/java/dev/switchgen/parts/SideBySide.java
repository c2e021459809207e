package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Slot;
import dev.switchgen.spec.Spelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Virtual networks where there are no links to share: each has a copy of the core. The model of
 * sg_side_by_side.
 */
public record SideBySide(CoreRequest request, Core core) {
  private static final Slot COPY = Core.SLOT.twin("sg_network_core");

  Core whole() {
    Cell cell = Cell.of("sg_side_by_side", this).named("networks").bind(COPY, core.cell());
    List<Memory> more =
        core.memories().stream().map(memory -> memory.times(request.networks() - 1L)).toList();
    return core.inside(
        cell, 0, more, core.sheet().promise("Each virtual network has a core of its own."));
  }

  /** The ports that the core has beyond those of every core. */
  public Set<String> ports() {
    return Stream.of(Trait.PRIORITIES, Trait.QUEUE_STATUS, Trait.DROPS)
        .filter(core::has)
        .map(Spelling::word)
        .collect(Collectors.toSet());
  }
}
