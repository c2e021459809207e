package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code benes} architecture. */
public final class BenesArchitecture implements Architecture {
  @Override
  public String keyword() {
    return "benes";
  }

  @Override
  public String summary() {
    return "circuits through 2×2 cells: small at many ports, but slow to set up";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Circuits.PIPELINED, Circuits.LOAD_PORT);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    BenesStages stages = new BenesStages(request.inputs(), request.outputs());
    Optimize optimize = request.optimize();
    boolean pipelined = settings.getOr(Circuits.PIPELINED, optimize != Optimize.AREA);
    boolean optimized =
        optimize == Optimize.AREA
            ? !settings.isSet(Circuits.PIPELINED)
            : optimize == Optimize.SPEED && pipelined && stages.levels() > 1;
    Circuits circuits =
        Circuits.of(
            stages,
            pipelined,
            optimize == Optimize.SPEED ? 1 : 2,
            settings.get(Circuits.LOAD_PORT),
            optimized);
    Datasheet sheet =
        circuits
            .switches()
            .sheet(
                "A Beneš network whose controller routes any matching.",
                stages.levels() == 1 ? "strictly non-blocking" : "rearrangeable")
            .fact("stages", "Stages of the network", stages.stages())
            .fact("elements", "2×2 elements", circuits.switches().switches().size());
    int routing = 1;
    for (int level = 0; level < stages.levels(); level++) {
      routing += Circuits.decompositionCycles(1 << level, stages.rows() >> level, 2, 0);
    }
    return circuits.core(request, Cell.of("sg_benes_rearranger"), routing, sheet);
  }
}
