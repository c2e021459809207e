package dev.switchgen.packaging;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.render.Linker;
import dev.switchgen.render.Templates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A replacement for the module {@code axis_switch} of the verilog-axis library. */
public final class AxisSwitch {
  public static final String NAME = "axis_switch";

  /** The first line of the Verilog, by which a later run knows that it may replace the file. */
  public static final String MARK = "// Written by `switchgen compat axis_switch`.";

  private static final Slot CORE = Slot.declared("sg_axis_core");
  private static final Slot ROUND_ROBIN = CORE.twin("sg_round_robin_core");
  private static final Slot PRIORITY = CORE.twin("sg_priority_core");

  /** What the template that joins the modules is given. */
  public record OneFile(String mark, List<String> modules) {}

  private AxisSwitch() {}

  /** The text of {@code axis_switch.v} and {@code axis_switch.f}, by name. */
  public static Map<String, String> files() {
    // A slot is bound once and for all, so a Verilog parameter has to choose between two cores.
    Cell top =
        Cell.of("sg_axis_switch")
            .bind(ROUND_ROBIN, core("sg_round_robin_arbiter", "round_robin_core"))
            .bind(PRIORITY, core("sg_yielding_arbiter", "priority_core"));
    List<String> modules = new ArrayList<>();
    new Linker(NAME).top(top).forEach(module -> modules.add(withoutPreamble(module.source())));
    Collections.reverse(modules);
    String verilog =
        Templates.render("templates/packaging/one_file.v.ftl", new OneFile(MARK, modules));
    return new TreeMap<>(Map.of(NAME + ".v", verilog, NAME + ".f", NAME + ".v\n"));
  }

  private static Cell core(String arbiter, String role) {
    return Cell.of("sg_axis_core").bind(Arbitration.SLOT, Cell.of(arbiter)).named(role);
  }

  /** Without the directives that a module has when it is a file of its own. */
  private static String withoutPreamble(String module) {
    return module.replaceAll("(?m)^`default_nettype.*\n", "").strip();
  }
}
