package dev.switchgen.fabric.clos;

import dev.switchgen.design.Bits;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A Beneš network: a Clos network of 2×2 cells whose two middle switches are Beneš networks.
 *
 * <p>Output c of a level's cell i is lane {@code c*rows + i} of the next level. So all the networks
 * of one level lie side by side, and are routed as one matrix.
 */
record BenesStages(int inputs, int outputs) implements ClosTopology {
  int levels() {
    return Bits.indexWidth(Math.max(inputs, outputs));
  }

  int stages() {
    return 2 * levels() - 1;
  }

  int rows() {
    return lanes() / 2;
  }

  @Override
  public int lanes() {
    return 1 << levels();
  }

  @Override
  public Size size(Node node) {
    return new Size(2, 2);
  }

  @Override
  public int stage(Node node) {
    return node.column() - 1;
  }

  @Override
  public List<String> markable() {
    return List.of();
  }

  @Override
  public Wiring wiring() {
    Wiring wiring = new Wiring();
    List<Node> in = wiring.addAll(inputs, "in", "in #", Role.INPUT, 0);
    List<List<Node>> cells = new ArrayList<>();
    for (int stage = 0; stage < stages(); stage++) {
      cells.add(wiring.addAll(rows(), prefix(stage), "2×2", Role.SWITCH, 1 + stage));
    }
    List<Node> out = wiring.addAll(outputs, "out", "out #", Role.OUTPUT, 1 + stages());
    for (int i = 0; i < inputs; i++) {
      wiring.connect(in.get(i), 0, cells.get(0).get(i / 2), i % 2);
    }
    for (int level = 0; level < levels() - 1; level++) {
      int mirror = stages() - 1 - level;
      for (int lane = 0; lane < lanes(); lane++) {
        int row = lane % rows();
        int side = lane / rows();
        wiring.connect(
            cells.get(level).get(row), side, cells.get(level + 1).get(lane / 2), lane % 2);
        wiring.connect(
            cells.get(mirror - 1).get(lane / 2), lane % 2, cells.get(mirror).get(row), side);
      }
    }
    for (int o = 0; o < outputs; o++) {
      wiring.connect(cells.get(stages() - 1).get(o / 2), o % 2, out.get(o), 0);
    }
    return wiring;
  }

  @Override
  public Map<String, int[]> settings(int[] permutation, Set<String> failed) {
    Map<String, int[]> settings = new HashMap<>();
    int[] outer = permutation;
    for (int level = 0; level < levels(); level++) {
      Decomposition matrix = new Decomposition(outer, 2, 0, false, false);
      int[] inner = new int[lanes()];
      for (int lane = 0; lane < lanes(); lane++) {
        int row = lane % rows();
        int side = lane / rows();
        int input = matrix.input(row, side);
        int output = outer[input];
        // The innermost level is one cell, which the second assignment sets.
        if (level < levels() - 1) {
          cell(settings, level, row)[side] = input % 2;
        }
        cell(settings, stages() - 1 - level, output / 2)[output % 2] = side;
        inner[lane] = side * rows() + output / 2;
      }
      outer = inner;
    }
    return settings;
  }

  private static int[] cell(Map<String, int[]> settings, int stage, int row) {
    return settings.computeIfAbsent(prefix(stage) + row, name -> new int[2]);
  }

  private static String prefix(int stage) {
    return "stage" + stage + "_";
  }
}
