package dev.switchgen.synth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cell counts and the logic depth of a flat netlist in Yosys's BLIF. It is read line by line,
 * because the same netlist in JSON can outgrow the heap.
 */
final class Netlist {
  /** The output pins of the combinational cells of all targets. */
  private static final Pattern OUTPUT_PIN =
      Pattern.compile("(O|CO|Z|Y|COUT|S0|S1|Q|SO)(\\[\\d+])?");

  private static final Pattern SPACE = Pattern.compile(" +");

  /** A combinational cell or a net: a step of some path. */
  private static final class Node {
    final int levels;

    /** A net's name; empty for a cell. */
    final String name;

    /** The register that a net feeds, if any. */
    String end = "";

    @Nullable Node before;
    final List<Node> driven = new ArrayList<>(1);
    int unsettledDrivers;
    int depthBefore;

    Node(int levels, String name) {
      this.name = name;
      this.levels = levels;
    }

    void drive(Node next) {
      driven.add(next);
      next.unsettledDrivers++;
    }
  }

  private final Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
  private final Map<String, CellKind> kinds = new HashMap<>();
  private final Map<String, Node> nets = new HashMap<>();

  private Node deepest = new Node(0, "");

  private Netlist() {}

  /** Reads what {@code write_blif -icells -conn} wrote. */
  static Netlist read(Stream<String> blif) {
    Netlist netlist = new Netlist();
    blif.map(line -> SPACE.splitAsStream(line).toList()).forEach(netlist::add);
    netlist.settle();
    return netlist;
  }

  Area area() {
    return new Area(
        count(CellKind.LUT),
        count(CellKind.GATE),
        count(CellKind.CARRY),
        count(CellKind.FLIP_FLOP),
        count(CellKind.BLOCK_RAM),
        count(CellKind.ULTRA_RAM),
        count(CellKind.LUT_RAM),
        deepest.depthBefore);
  }

  /**
   * The nets of a deepest path: its start, one behind each level, and then the register at its end.
   */
  List<String> deepestPath() {
    Deque<String> path = new ArrayDeque<>();
    for (Node node = deepest; node != null; node = node.before) {
      if (node.before == null || node.before.levels > 0) {
        path.push(node.name);
      }
    }
    path.addLast(deepest.end.isEmpty() ? "a pin or a memory" : deepest.end);
    return List.copyOf(path);
  }

  private void add(List<String> words) {
    if (words.size() == 3 && words.get(0).equals(".conn")) {
      net(words.get(1)).drive(net(words.get(2)));
    } else if (words.size() > 2 && words.get(0).equals(".subckt")) {
      CellKind kind = kinds.computeIfAbsent(words.get(1), CellKind::of);
      counts.merge(kind, CellKind.weight(words.get(1)), Integer::sum);
      if (kind.combinational()) {
        Node cell = new Node(kind.levels(), "");
        words.subList(2, words.size()).forEach(connection -> connect(cell, connection));
      } else if (kind == CellKind.FLIP_FLOP) {
        List<String> pins = words.subList(2, words.size());
        String register =
            pins.stream().filter(pin -> pin.startsWith("Q=")).findFirst().orElse("Q=").substring(2);
        pins.stream()
            .filter(pin -> !pin.startsWith("Q="))
            .forEach(pin -> net(pin.substring(pin.indexOf('=') + 1)).end = register);
      }
    }
  }

  private void connect(Node cell, String connection) {
    int equals = connection.indexOf('=');
    Node net = net(connection.substring(equals + 1));
    if (OUTPUT_PIN.matcher(connection.substring(0, equals)).matches()) {
      cell.drive(net);
    } else {
      net.drive(cell);
    }
  }

  private Node net(String name) {
    return nets.computeIfAbsent(name, unused -> new Node(0, name));
  }

  private int count(CellKind kind) {
    return counts.getOrDefault(kind, 0);
  }

  /** Finds the longest path, in topological order from the nets that no logic drives. */
  private void settle() {
    Deque<Node> settled = new ArrayDeque<>();
    nets.values().stream().filter(net -> net.unsettledDrivers == 0).forEach(settled::add);
    while (!settled.isEmpty()) {
      Node node = settled.remove();
      int depth = node.depthBefore + node.levels;
      if (!node.name.isEmpty()
          && (depth > deepest.depthBefore
              || (depth == deepest.depthBefore && deepest.end.isEmpty()))) {
        deepest = node;
      }
      for (Node next : node.driven) {
        if (next.before == null || depth > next.depthBefore) {
          next.before = node;
          next.depthBefore = depth;
        }
        if (--next.unsettledDrivers == 0) {
          settled.add(next);
        }
      }
    }
  }
}
