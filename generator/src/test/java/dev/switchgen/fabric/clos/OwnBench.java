package dev.switchgen.fabric.clos;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.testing.Designs;
import java.util.List;
import java.util.Map;

/** A bench from the folder {@code clos} of the test resources, for a design named f. */
record OwnBench(String text) {
  static OwnBench named(String name) {
    return new OwnBench(Resources.text("clos/" + name + ".v"));
  }

  /** With a value in place of a macro. */
  OwnBench with(String macro, Object value) {
    return new OwnBench(text.replace("`" + macro, value.toString()));
  }

  /**
   * @param cases the text of {@code cases.txt}
   */
  Simulation.Transcript run(Folder design, Simulator simulator, String cases, String... plusargs) {
    try (Simulation simulation = Simulation.build(Designs.withBench(design, text), simulator)) {
      return simulation.run(List.of(plusargs), Map.of("cases.txt", cases));
    }
  }
}
