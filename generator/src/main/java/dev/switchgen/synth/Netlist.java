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

/**
 * The cell counts and the logic depth of a flat netlist in Yosys's BLIF. It is read line by line,
 * because the same netlist in JSON can outgrow the heap.
 */
final class Netlist {
  /** The output pins of the combinational cells of all targets. */
  private static final Pattern OUTPUT_PIN = Pattern.compile("(O|CO|Z|Y|COUT|S0|S1)(\\[\\d+])?");

  private static final Pattern SPACE = Pattern.compile(" +");

  /** A combinational cell or a net: a step of some path. */
  private static final class Node {
    final int levels;
    final List<Node> driven = new ArrayList<>(1);
    int unsettledDrivers;
    int depthBefore;

    Node(int levels) {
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

  private Netlist() {}

  /** Reads what {@code write_blif -icells -conn} wrote. */
  static Area measure(Stream<String> blif) {
    Netlist netlist = new Netlist();
    blif.map(line -> SPACE.splitAsStream(line).toList()).forEach(netlist::add);
    return new Area(
        netlist.count(CellKind.LUT),
        netlist.count(CellKind.GATE),
        netlist.count(CellKind.CARRY),
        netlist.count(CellKind.FLIP_FLOP),
        netlist.count(CellKind.BLOCK_RAM),
        netlist.count(CellKind.LUT_RAM),
        netlist.depth());
  }

  private void add(List<String> words) {
    if (words.size() == 3 && words.get(0).equals(".conn")) {
      net(words.get(1)).drive(net(words.get(2)));
    } else if (words.size() > 2 && words.get(0).equals(".subckt")) {
      CellKind kind = kinds.computeIfAbsent(words.get(1), CellKind::of);
      counts.merge(kind, 1, Integer::sum);
      if (kind.combinational()) {
        Node cell = new Node(kind.levels());
        words.subList(2, words.size()).forEach(connection -> connect(cell, connection));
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
    return nets.computeIfAbsent(name, unused -> new Node(0));
  }

  private int count(CellKind kind) {
    return counts.getOrDefault(kind, 0);
  }

  /** The longest path, in topological order from the nets that no logic drives. */
  private int depth() {
    Deque<Node> settled = new ArrayDeque<>();
    nets.values().stream().filter(net -> net.unsettledDrivers == 0).forEach(settled::add);
    int deepest = 0;
    while (!settled.isEmpty()) {
      Node node = settled.remove();
      int depth = node.depthBefore + node.levels;
      deepest = Math.max(deepest, depth);
      for (Node next : node.driven) {
        next.depthBefore = Math.max(next.depthBefore, depth);
        if (--next.unsettledDrivers == 0) {
          settled.add(next);
        }
      }
    }
    return deepest;
  }
}
