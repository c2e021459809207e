package dev.switchgen.assembly;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** What stands for the architecture in a fabric with static routes. */
record StaticSwitch() implements Architecture {
  @Override
  public String keyword() {
    return "static routes";
  }

  @Override
  public String summary() {
    return "A multiplexer for each output, which software sets.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    Datasheet sheet =
        Datasheet.of(
            summary(),
            Stages.inputs(request.inputs())
                .one("multiplexers", Role.SWITCH)
                .controlledBy("registers")
                .outputs(request.outputs()));
    return Core.of(Cell.of("sg_static_switch"), 1, sheet);
  }
}
