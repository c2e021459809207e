package dev.switchgen.render;

import dev.switchgen.design.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns cells into Verilog modules: follows their instances, binds slots, and puts the design's
 * name in place of {@code sg_}. A cell is written once for each way it comes out.
 */
public final class Linker {
  private static final String TOP = "sg_top";
  private static final int DEEPEST = 64;

  /** A finished module. */
  public record Verilog(String module, String text) {
    public String fileName() {
      return module + ".v";
    }
  }

  private record Use(Cell cell, Map<String, Cell> slots) {}

  private record Variant(String cell, String text, Map<String, String> instances) {}

  private final String design;
  private final Map<Use, String> linked = new HashMap<>();
  private final Map<Variant, String> variants = new HashMap<>();
  private final Map<String, Cell> plainCells = new HashMap<>();
  private final Map<Cell, String> texts = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Verilog> fresh = new ArrayList<>();
  private Map<String, Cell> topSlots = Map.of();

  public Linker(String design) {
    this.design = design;
    taken.add(design + "_tb");
  }

  /** The design's top module, last, and all that it needs. Its bindings hold for later cells. */
  public List<Verilog> top(Cell cell) {
    topSlots = cell.slots();
    return add(cell, design);
  }

  /** A module with the given name, last, and those it needs that no earlier call returned. */
  public List<Verilog> add(Cell cell, String moduleName) {
    link(cell, topSlots, moduleName, 0);
    return takeFresh();
  }

  /** As {@link #add(Cell, String)}, under the cell's own name. */
  public List<Verilog> add(Cell cell) {
    link(cell, topSlots, null, 0);
    return takeFresh();
  }

  private List<Verilog> takeFresh() {
    List<Verilog> modules = List.copyOf(fresh);
    fresh.clear();
    return modules;
  }

  private String link(Cell cell, Map<String, Cell> outer, @Nullable String givenName, int depth) {
    if (depth > DEEPEST) {
      throw new IllegalStateException(cell.name() + " fills a slot inside itself");
    }
    Map<String, Cell> slots = new HashMap<>(outer);
    slots.putAll(cell.slots());
    Use use = new Use(cell, slots);
    String known = linked.get(use);
    if (known != null && givenName == null) {
      return known;
    }
    String text = texts.computeIfAbsent(cell, CellText::of);
    Map<String, String> names = new LinkedHashMap<>();
    for (String instance : CellText.instances(text)) {
      if (instance.equals(TOP)) {
        names.put(instance, design);
      } else if (!instance.equals(cell.name())) {
        Cell child = slots.get(instance);
        child = child == null ? plainCells.computeIfAbsent(instance, Cell::of) : child;
        names.put(instance, link(child, slots, null, depth + 1));
      }
    }
    Variant variant = new Variant(cell.name(), text, Map.copyOf(names));
    String name = givenName == null ? variants.get(variant) : null;
    if (name == null) {
      name = givenName == null ? freeName(cell) : givenName;
      names.put(cell.name(), name);
      fresh.add(new Verilog(name, CellText.finish(text, names, design)));
    }
    if (givenName == null) {
      variants.put(variant, name);
      linked.put(use, name);
    }
    return name;
  }

  private String freeName(Cell cell) {
    String base = design + "_" + cell.name().substring("sg_".length());
    String name = base;
    for (int copy = 2; !taken.add(name); copy++) {
      name = base + "_" + copy;
    }
    return name;
  }
}
