package dev.switchgen.fabric.hierarchical;

import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.parts.Channels;
import java.util.List;

/** Draws an array of subswitches between the buses of its rows and its columns. */
final class ArrayDiagram {
  private ArrayDiagram() {}

  /** The wiring, with this many ports at each side of a subswitch. */
  static Wiring of(Channels.Array shape, int size) {
    Wiring wiring = new Wiring();
    List<Node> inputs = wiring.addAll(shape.inputs(), "in", "in #", Role.INPUT, 0);
    List<Node> rows = wiring.addAll(shape.rows(), "row", "row #\ninput buffers", Role.MEMORY, 1);
    List<Node> columns =
        wiring.addAll(shape.columns(), "column", "column #\ncolumn buffers", Role.MEMORY, 3);
    List<Node> outputs = wiring.addAll(shape.outputs(), "out", "out #", Role.OUTPUT, 4);
    for (int i = 0; i < inputs.size(); i++) {
      wiring.connect(inputs.get(i), wiring.holds(rows.get(i / size), "gen_input[" + i + "]"));
    }
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < columns.size(); c++) {
        String label = "subswitch " + r + ", " + c + "\nrow buffers";
        Node node = wiring.add("subswitch" + r + "_" + c, label, Role.SWITCH, 2);
        wiring.holds(node, "gen_band[" + r + "].gen_column[" + c + "]");
        wiring.connect(rows.get(r), node);
        wiring.connect(node, columns.get(c));
      }
    }
    for (int o = 0; o < outputs.size(); o++) {
      wiring.connect(wiring.holds(columns.get(o / size), "gen_output[" + o + "]"), outputs.get(o));
    }
    return wiring;
  }
}
