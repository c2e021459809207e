package dev.switchgen.assembly;

import dev.switchgen.core.Core;
import dev.switchgen.design.Design;
import dev.switchgen.render.Templates;
import java.util.List;

/**
 * Watches the links of a network. It names wires inside the design, so it is no part of the
 * generated bench.
 */
public record Watcher(List<Core.Gauge> gauges) {
  /** Verilog for a module in which the bench is {@code tb}; empty if there is nothing to watch. */
  static String of(Design design) {
    if (!(design instanceof FabricDesign fabric) || fabric.core().gauges().isEmpty()) {
      return "";
    }
    String path =
        "u_dut"
            + (fabric.spec().edge().wrapper() ? ".u_fabric" : "")
            + (fabric.spec().shelled() ? ".u_switch" : "")
            + ".u_core";
    return Templates.render(
        "testbench/fabric/watcher.v.ftl",
        new Watcher(fabric.core().gauges().stream().map(gauge -> gauge.below(path)).toList()));
  }
}
