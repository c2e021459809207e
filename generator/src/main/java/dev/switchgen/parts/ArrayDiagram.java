package dev.switchgen.parts;

import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Draws an array of subswitches between the buses of its rows and its columns. */
public final class ArrayDiagram {
  private ArrayDiagram() {}

  /** The wiring, given the row of each input and the column of each output. */
  public static Wiring of(
      String block, Channels.Array shape, IntUnaryOperator rowOf, IntUnaryOperator columnOf) {
    Wiring wiring = new Wiring();
    List<Node> inputs = wiring.addAll(shape.inputs(), "in", "in #", Role.INPUT, 0);
    List<Node> rows = wiring.addAll(shape.rows(), "row", "row #\ninput buffers", Role.MEMORY, 1);
    List<Node> columns =
        wiring.addAll(shape.columns(), "column", "column #\ncolumn buffers", Role.MEMORY, 3);
    List<Node> outputs = wiring.addAll(shape.outputs(), "out", "out #", Role.OUTPUT, 4);
    for (int i = 0; i < inputs.size(); i++) {
      wiring.connect(inputs.get(i), rows.get(rowOf.applyAsInt(i)));
    }
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < columns.size(); c++) {
        String label = block + " " + r + ", " + c + "\nrow buffers";
        Node node = wiring.add(block + r + "_" + c, label, Role.SWITCH, 2);
        wiring.connect(rows.get(r), node);
        wiring.connect(node, columns.get(c));
      }
    }
    for (int o = 0; o < outputs.size(); o++) {
      wiring.connect(columns.get(columnOf.applyAsInt(o)), outputs.get(o));
    }
    return wiring;
  }
}
