package dev.switchgen.packaging;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.render.Linker;
import dev.switchgen.render.Templates;
import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A module that takes the place of the one of its name in the verilog-axis library. */
public enum Replacement {
  AXIS_SWITCH,
  AXIS_RAM_SWITCH,
  AXIS_ARB_MUX;

  private static final Slot CORE = Slot.declared("sg_axis_core");
  private static final Slot ROUND_ROBIN = CORE.twin("sg_round_robin_core");
  private static final Slot PRIORITY = CORE.twin("sg_priority_core");

  /** What the template that joins the modules is given. */
  public record OneFile(String mark, List<String> modules) {}

  public String module() {
    return Spelling.word(this);
  }

  /** The first line of the Verilog, by which a later run knows that it may replace the file. */
  public String mark() {
    return "// Written by `switchgen compat " + module() + "`.";
  }

  /** The text of {@code MODULE.v} and {@code MODULE.f}, by name. */
  public Map<String, String> files() {
    Cell top = Cell.of("sg_" + module());
    if (this != AXIS_RAM_SWITCH) {
      // A slot is bound once and for all, so a Verilog parameter has to choose between two cores.
      top =
          top.bind(ROUND_ROBIN, core("sg_round_robin_arbiter", "round_robin_core"))
              .bind(PRIORITY, core("sg_yielding_arbiter", "priority_core"));
    }
    List<String> modules = new ArrayList<>();
    new Linker(module()).top(top).forEach(part -> modules.add(withoutPreamble(part.source())));
    Collections.reverse(modules);
    String verilog =
        Templates.render("templates/packaging/one_file.v.ftl", new OneFile(mark(), modules));
    return new TreeMap<>(Map.of(module() + ".v", verilog, module() + ".f", module() + ".v\n"));
  }

  private static Cell core(String arbiter, String role) {
    return Cell.of("sg_axis_core").bind(Arbitration.SLOT, Cell.of(arbiter)).named(role);
  }

  /** Without the directives that a module has when it is a file of its own. */
  private static String withoutPreamble(String module) {
    return module.replaceAll("(?m)^`default_nettype.*\n", "").strip();
  }
}
