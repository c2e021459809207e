package dev.switchgen.assembly;

import dev.switchgen.bench.ContractRuns;
import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Attachment;
import dev.switchgen.design.BenchRun;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.edge.Chain;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Shell;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.packaging.Packaging;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Provable;
import java.util.List;

/** A fabric worked out in full. */
public record FabricDesign(FabricSpec spec, Architecture architecture, Core core)
    implements Design, Provable {

  private static final int GUARD_CYCLES = 2;

  /** What the switch's template is given. */
  public record Top(FabricSpec spec, String architecture, Core core, int latency) {
    public boolean regular() {
      return core.has(Trait.REGULAR) && core.pins().isEmpty() && !spec.routed() && !spec.shelled();
    }

    /** Whether {@code DEST_WIDTH} follows {@code OUTPUTS} when that is overridden. */
    public boolean narrowestDest() {
      return spec.destWidth() == spec.coreRequest().destBits();
    }
  }

  /** Cycles from a beat's acceptance at an input to its being offered at an output, at best. */
  public int latency() {
    int guard = spec.edge().guarded() ? GUARD_CYCLES : 0;
    return quickest(spec.inputPorts()) + guard + core.latency() + quickest(spec.outputPorts());
  }

  private int quickest(List<Port> ports) {
    return ports.stream().mapToInt(port -> new Chain(spec, port).latency()).min().orElseThrow();
  }

  private Shell shell() {
    return new Shell(pinout(), architecture.keyword());
  }

  @Override
  public Cell top() {
    Cell inner = Cell.of("sg_fabric", new Top(spec, architecture.keyword(), core, latency()));
    return shell()
        .around(inner.bind("sg_routes", Cell.of("sg_routes", spec)))
        .bind("sg_core", core.cell());
  }

  /** The pins of the top module. */
  public Pinout pinout() {
    return new Pinout(spec, core.parameters(), core.pins());
  }

  @Override
  public List<Cell> wrappers() {
    return spec.edge().wrapper() ? List.of(Cell.of("sg_ports", pinout())) : List.of();
  }

  @Override
  public List<Attachment> attachments() {
    return Packaging.addTo(shell().attachments(), pinout());
  }

  @Override
  public Cell bench() {
    return FabricSubject.of(this).bench();
  }

  @Override
  public List<BenchRun> benchRuns() {
    return ContractRuns.of(FabricSubject.of(this), ContractRuns.FOLDER_CYCLES).entrySet().stream()
        .map(run -> new BenchRun(run.getKey(), run.getValue().plusargs()))
        .toList();
  }

  @Override
  public Datasheet datasheet() {
    return FabricDatasheet.of(this);
  }

  @Override
  public void addProofs(Plan plan) {
    FabricProof.add(this, plan);
    core.provables().forEach(part -> part.addProofs(plan));
  }

  @Override
  public boolean simulationOnly() {
    return core.has(Trait.SIMULATION_ONLY);
  }
}
