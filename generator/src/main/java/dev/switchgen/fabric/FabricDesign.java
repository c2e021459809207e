package dev.switchgen.fabric;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.fabric.Core.Trait;
import java.util.Optional;

/** A fabric worked out in full. */
public record FabricDesign(FabricSpec spec, Architecture architecture, Core core)
    implements Design {

  /** What the top module's template is given. */
  public record Top(FabricSpec spec, String architecture, Core core, int latency) {
    public boolean regular() {
      return core.has(Trait.REGULAR);
    }

    /** Whether {@code DEST_WIDTH} follows {@code OUTPUTS} when that is overridden. */
    public boolean narrowestDest() {
      return spec.destWidth() == spec.coreRequest().destBits();
    }
  }

  /** Cycles from a beat's acceptance at an input to its being offered at an output, at best. */
  public int latency() {
    return core.latency();
  }

  @Override
  public Cell top() {
    return Cell.of("sg_fabric", new Top(spec, architecture.keyword(), core, latency()))
        .bind("sg_core", core.cell());
  }

  @Override
  public Optional<Cell> bench() {
    return Optional.empty();
  }

  @Override
  public Datasheet datasheet() {
    return FabricDatasheet.of(this);
  }

  @Override
  public boolean simulationOnly() {
    return core.has(Trait.SIMULATION_ONLY);
  }
}
