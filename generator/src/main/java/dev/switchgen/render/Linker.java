package dev.switchgen.render;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Cell.Binding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns cells into Verilog modules: follows their instances, fills slots, checks that what is
 * connected exists, and puts the design's name in place of {@code sg_}. A cell is written once for
 * each way it comes out.
 */
public final class Linker {
  private static final String TOP = "sg_top";
  private static final int DEEPEST = 64;

  /**
   * The place of a cell in the design.
   *
   * @param module the name under which it is instantiated
   * @param owner the role of the nearest cell above that has one
   * @param parent the cell that instantiates it
   * @param asked says which of its optional parameters are wanted
   */
  private record Place(
      String module, String owner, String parent, Predicate<String> asked, int depth) {}

  private record Use(Cell cell, Map<String, Binding> bindings, Set<String> leftOut) {}

  private record Variant(String cell, String text, Map<String, String> instances) {}

  /** A module, and the names in its header. */
  private record Linked(String name, Set<String> declared) {}

  private final String design;
  private final Map<Use, Linked> linked = new HashMap<>();
  private final Map<Variant, String> variants = new HashMap<>();
  private final Map<String, Cell> plainCells = new HashMap<>();
  private final Map<String, String> named = new HashMap<>();
  private final Map<Cell, String> texts = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<VerilogFile> fresh = new ArrayList<>();
  private final Set<Cell> binders = new LinkedHashSet<>();
  private final Set<Binding> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private Map<String, Binding> topBindings = Map.of();

  public Linker(String design) {
    this(design, Set.of());
  }

  /** One whose modules keep clear of the names of other designs. */
  public Linker(String design, Set<String> others) {
    this.design = design;
    named.put(TOP, design);
    taken.addAll(others);
    taken.addAll(List.of(design + "_tb", design + "_ports"));
  }

  /** The design's top module, last, and all that it needs. Its bindings hold for later cells. */
  public List<VerilogFile> top(Cell cell) {
    topBindings = cell.bindings();
    return add(cell, design);
  }

  /** As {@link #add}, for a module around the top that later cells may instantiate. */
  public List<VerilogFile> wrapper(Cell cell, String moduleName) {
    List<VerilogFile> modules = add(cell, moduleName);
    named.put(cell.name(), moduleName);
    return modules;
  }

  /** A module with the given name, last, and those it needs that no earlier call returned. */
  public List<VerilogFile> add(Cell cell, String moduleName) {
    link(cell, topBindings, moduleName, new Place(cell.name(), "", "", name -> false, 0));
    for (Cell binder : binders) {
      binder
          .bindings()
          .forEach(
              (module, binding) -> {
                if (binding.needed() && !used.contains(binding)) {
                  throw new IllegalStateException(
                      binder.name() + " binds " + module + ", which nothing below it instantiates");
                }
              });
    }
    List<VerilogFile> modules = List.copyOf(fresh);
    fresh.clear();
    return modules;
  }

  private Linked link(
      Cell cell, Map<String, Binding> outer, @Nullable String givenName, Place place) {
    if (place.depth() > DEEPEST) {
      throw new IllegalStateException(cell.name() + " fills a slot inside itself");
    }
    Map<String, Binding> bindings = new HashMap<>(outer);
    bindings.putAll(cell.bindings());
    String whole = texts.computeIfAbsent(cell, CellText::of);
    Set<String> leftOut = cell.text().isPresent() ? new HashSet<>() : OptionalParts.of(whole);
    leftOut.removeIf(place.asked().or(cell.defaults()::containsKey));
    Use use = new Use(cell, bindings, leftOut);
    Linked known = linked.get(use);
    if (known != null && givenName == null) {
      return known;
    }
    binders.add(cell);
    String text = cell.text().isPresent() ? whole : OptionalParts.resolve(whole, leftOut);
    Map<String, String> names = linkInstances(cell, text, bindings, place);
    Variant variant = new Variant(cell.name(), text, Map.copyOf(names));
    String name = givenName == null ? variants.get(variant) : null;
    if (name == null) {
      name = givenName == null ? freeName(cell, place) : givenName;
      taken.add(name);
      names.put(cell.name(), name);
      fresh.add(new VerilogFile(name, cell.name(), design, CellText.renamed(text, names, design)));
    }
    Linked result = new Linked(name, CellText.declared(text));
    if (givenName == null) {
      variants.put(variant, name);
      linked.put(use, result);
    }
    return result;
  }

  /** The final name of each module that the text instantiates. */
  private Map<String, String> linkInstances(
      Cell cell, String text, Map<String, Binding> bindings, Place place) {
    Map<String, String> names = new LinkedHashMap<>();
    // A user may connect by position, so their modules get our cells whole.
    boolean foreign = cell.text().isPresent();
    CellText.instances(text)
        .forEach(
            (module, connected) -> {
              if (named.containsKey(module)) {
                names.put(module, named.get(module));
              } else if (!module.equals(cell.name())) {
                Binding binding = bindings.get(module);
                Cell child =
                    binding == null
                        ? plainCells.computeIfAbsent(module, Cell::of)
                        : binding.filling();
                Predicate<String> asked = name -> foreign || connected.contains(name);
                Linked inner =
                    link(
                        child,
                        bindings,
                        null,
                        new Place(
                            module,
                            cell.role().orElse(place.owner()),
                            cell.name(),
                            asked,
                            place.depth() + 1));
                if (binding != null) {
                  used.add(binding);
                  binding
                      .slot()
                      .ifPresent(
                          slot ->
                              require(child, inner, CellText.required(slot), "the slot " + module));
                }
                if (!foreign) {
                  require(child, inner, connected, cell.name());
                }
                names.put(module, inner.name());
              }
            });
    return names;
  }

  /** A user's module is checked where it is read, and with a message for the user. */
  private static void require(Cell cell, Linked module, Collection<String> names, String by) {
    List<String> missing =
        names.stream().filter(name -> !module.declared().contains(name)).toList();
    if (!missing.isEmpty() && cell.text().isEmpty()) {
      throw new IllegalStateException(
          "%s has no %s, which %s needs".formatted(cell.name(), String.join(", ", missing), by));
    }
  }

  /**
   * A second form of a cell is told from the first by the slot that it fills, its owner or its
   * parent.
   */
  private String freeName(Cell cell, Place place) {
    String own = cell.role().orElse(stem(cell.name()));
    String owned = place.owner().isEmpty() ? own : place.owner() + "_" + own;
    return Stream.concat(
            Stream.of(
                own,
                cell.role().orElse(stem(place.module())),
                owned,
                place.parent().replaceFirst("^sg_", "") + "_" + own),
            IntStream.iterate(2, copy -> copy + 1).mapToObj(copy -> own + "_" + copy))
        .map(role -> design + "_" + role)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private static String stem(String cell) {
    return cell.substring("sg_".length());
  }
}
