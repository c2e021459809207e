package dev.switchgen.synth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cell counts and the logic depth of a netlist in Yosys's BLIF, flat or in modules. It is read
 * line by line, because the same netlist in JSON can outgrow the heap.
 */
final class Netlist {
  /** The output pins of the combinational cells of all targets. */
  private static final Pattern OUTPUT_PIN = Pattern.compile("(O|CO|Z|Y|COUT|S0|S1)(\\[\\d+])?");

  private static final Pattern SPACE = Pattern.compile(" +");

  private sealed interface Driver {}

  /** A combinational cell, or a plain connection. */
  private record Logic(int levels, List<Integer> inputs) implements Driver {}

  /** A net of the module that is this one's part number {@code part}. */
  private record Inner(int part, int net) implements Driver {}

  /** An instance of a module; {@code inputs} gives the outer net for each inner one. */
  private record Part(Module module, Map<Integer, Integer> inputs) {}

  /** A cell that is no known primitive, with the net on each pin. */
  private record Use(String type, Map<String, Integer> pins) {}

  private static final class Module {
    final Map<String, Integer> nets = new HashMap<>();
    final Set<String> outputs = new HashSet<>();
    final List<@Nullable Driver> drivers = new ArrayList<>();
    final Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
    final List<Use> uses = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();

    int net(String name) {
      return nets.computeIfAbsent(
          name,
          unused -> {
            drivers.add(null);
            return drivers.size() - 1;
          });
    }
  }

  /** One use of a module, with the depth of each of its nets. */
  private static final class Instance {
    static final int UNSEEN = -2;
    static final int OPEN = -1;

    final Part part;
    final @Nullable Instance outer;
    final int[] depths;
    final List<Instance> inner;

    Instance(Part part, @Nullable Instance outer) {
      this.part = part;
      this.outer = outer;
      depths = new int[part.module.drivers.size()];
      Arrays.fill(depths, UNSEEN);
      inner = part.module.parts.stream().map(each -> new Instance(each, this)).toList();
    }
  }

  private record Net(Instance instance, int number) {
    int depth() {
      return instance.depths[number];
    }

    int levels() {
      return instance.part.module.drivers.get(number) instanceof Logic logic ? logic.levels : 0;
    }

    List<Net> sources() {
      Driver driver = instance.part.module.drivers.get(number);
      if (driver instanceof Logic logic) {
        return logic.inputs.stream().map(net -> new Net(instance, net)).toList();
      } else if (driver instanceof Inner inner) {
        return List.of(new Net(instance.inner.get(inner.part), inner.net));
      }
      Integer outside = instance.part.inputs.get(number);
      return outside == null || instance.outer == null
          ? List.of()
          : List.of(new Net(instance.outer, outside));
    }
  }

  private final Map<String, CellKind> kinds = new HashMap<>();
  private final Map<String, Module> modules = new HashMap<>();
  private final Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
  private final String top;
  private Module current = new Module();
  private int deepest;

  private Netlist(String top) {
    this.top = top;
  }

  /** Reads what {@code write_blif -icells -conn} wrote. */
  static Area measure(Stream<String> blif, String top) {
    Netlist netlist = new Netlist(top);
    blif.filter(line -> line.startsWith(".")).forEach(line -> netlist.add(SPACE.split(line)));
    netlist.modules.values().forEach(netlist::link);
    Module module = Objects.requireNonNull(netlist.modules.get(top), top);
    netlist.walk(new Instance(new Part(module, Map.of()), null));
    return new Area(
        netlist.count(CellKind.LUT),
        netlist.count(CellKind.GATE),
        netlist.count(CellKind.CARRY),
        netlist.count(CellKind.FLIP_FLOP),
        netlist.count(CellKind.BLOCK_RAM),
        netlist.count(CellKind.LUT_RAM),
        netlist.deepest);
  }

  private void add(String[] words) {
    List<String> rest = Arrays.asList(words).subList(1, words.length);
    switch (words[0]) {
      case ".model" -> current = modules.computeIfAbsent(words[1], name -> new Module());
      case ".outputs" -> current.outputs.addAll(rest);
      case ".conn" ->
          current.drivers.set(current.net(words[2]), new Logic(0, List.of(current.net(words[1]))));
      case ".subckt" -> addCell(words[1], rest.subList(1, rest.size()));
      default -> {}
    }
  }

  private void addCell(String type, List<String> connections) {
    // A design may have a name such as RAM4, which makes its modules look like primitives.
    CellKind kind =
        type.startsWith(top + "_") ? CellKind.OTHER : kinds.computeIfAbsent(type, CellKind::of);
    current.counts.merge(kind, 1, Integer::sum);
    Map<String, Integer> pins = new HashMap<>();
    for (String connection : connections) {
      int equals = connection.indexOf('=');
      pins.put(connection.substring(0, equals), current.net(connection.substring(equals + 1)));
    }
    if (kind == CellKind.OTHER) {
      current.uses.add(new Use(type, pins));
    } else if (kind.combinational()) {
      List<String> outputs = pins.keySet().stream().filter(OUTPUT_PIN.asMatchPredicate()).toList();
      List<Integer> driven = outputs.stream().map(pins::remove).toList();
      Logic logic = new Logic(kind.levels(), List.copyOf(pins.values()));
      driven.forEach(net -> current.drivers.set(net, logic));
    }
  }

  private void link(Module outer) {
    for (Use use : outer.uses) {
      Module inner = modules.get(use.type);
      if (inner != null) {
        Map<Integer, Integer> inputs = new HashMap<>();
        use.pins.forEach(
            (pin, net) -> {
              if (inner.outputs.contains(pin)) {
                outer.drivers.set(net, new Inner(outer.parts.size(), inner.net(pin)));
              } else {
                inputs.put(inner.net(pin), net);
              }
            });
        outer.parts.add(new Part(inner, inputs));
      }
    }
    outer.uses.clear();
  }

  private void walk(Instance instance) {
    instance.part.module.counts.forEach((kind, n) -> counts.merge(kind, n, Integer::sum));
    for (int net = 0; net < instance.depths.length; net++) {
      if (instance.depths[net] == Instance.UNSEEN) {
        settle(new Net(instance, net));
      }
    }
    instance.inner.forEach(this::walk);
  }

  /** Depth first, with a stack of its own, since a carry chain can be thousands of cells long. */
  private void settle(Net start) {
    Deque<Net> stack = new ArrayDeque<>(List.of(start));
    while (!stack.isEmpty()) {
      Net net = stack.element();
      if (net.depth() == Instance.UNSEEN) {
        net.instance.depths[net.number] = Instance.OPEN;
        for (Net source : net.sources()) {
          if (source.depth() == Instance.UNSEEN) {
            stack.push(source);
          }
        }
      } else if (stack.pop().depth() == Instance.OPEN) {
        int before = 0;
        for (Net source : net.sources()) {
          before = Math.max(before, source.depth());
        }
        net.instance.depths[net.number] = before + net.levels();
        deepest = Math.max(deepest, net.depth());
      }
    }
  }

  private int count(CellKind kind) {
    return counts.getOrDefault(kind, 0);
  }
}
