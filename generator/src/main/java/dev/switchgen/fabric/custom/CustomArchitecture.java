package dev.switchgen.fabric.custom;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.render.UserVerilog;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.nio.file.Path;
import java.util.List;

/** The {@code custom} architecture: a user's own Verilog behind the ports of {@code sg_core}. */
public final class CustomArchitecture implements Architecture {
  static final Option<Path> FILE =
      Option.file("file", "Verilog-2005 with a core's ports, relative to the description")
          .required();
  static final Option<Integer> LATENCY =
      Option.integer(
              "latency",
              1,
              1024,
              "cycles from a beat's acceptance to its being offered, with no other traffic")
          .orElse(1);

  @Override
  public String keyword() {
    return "custom";
  }

  @Override
  public String summary() {
    return "your own Verilog, with our ports, features, bench, proof and synthesis around it";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILE, UserVerilog.PARAMETERS, LATENCY);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    Datasheet sheet =
        Datasheet.of(
                "A core of the user's own.",
                Stages.inputs(request.inputs())
                    .one("your core", Wiring.Role.SWITCH)
                    .outputs(request.outputs()))
            .promise("Nothing is known of the core's fairness, or of its memories.");
    return Core.of(
            new UserVerilog(settings, FILE, Core.SLOT, "core").inside("sg_own_core"),
            settings.get(LATENCY),
            sheet)
        .with(Trait.MAY_STARVE)
        .with(Trait.COUPLES_OUTPUTS)
        .with(Trait.REORDERS, !request.ordered());
  }
}
