package dev.switchgen.design.graph;

import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.List;

/**
 * Builds the wiring of a regular design, column by column.
 *
 * <pre>Stages.inputs(4).each("FIFO", MEMORY).one("crossbar", SWITCH).outputs(4)</pre>
 */
public final class Stages {
  private final Wiring wiring = new Wiring();
  private List<Node> last;
  private int lanes;
  private int column;

  private Stages(int count, String label) {
    last = wiring.addAll(count, "in", label, Role.INPUT, 0);
    lanes = count;
  }

  public static Stages inputs(int count) {
    return inputs(count, "in #");
  }

  /** Inputs with a label, in which {@code #} is the number. */
  public static Stages inputs(int count, String label) {
    return new Stages(count, label);
  }

  /** A block in every lane. */
  public Stages each(String label, Role role) {
    return each(lanes, label, role);
  }

  /** A block in each of {@code count} lanes; a single block before it feeds them all. */
  public Stages each(int count, String label, Role role) {
    List<Node> next = column(count, label, role);
    for (int i = 0; i < count; i++) {
      wiring.connect(last.get(last.size() == 1 ? 0 : i), next.get(i));
    }
    last = next;
    lanes = count;
    return this;
  }

  /** The blocks of the last column stand for the queues in a scope, as in {@link Wiring#hold}. */
  public Stages holding(String scope) {
    wiring.hold(last, scope);
    return this;
  }

  /** One block that all lanes enter. */
  public Stages one(String label, Role role) {
    List<Node> next = column(1, label, role);
    for (int i = 0; i < lanes; i++) {
      wiring.connect(last.get(last.size() == 1 ? 0 : i), next.get(0));
    }
    last = next;
    return this;
  }

  /** A control block below the last column, which it steers. */
  public Stages controlledBy(String label) {
    Node control = wiring.add("control" + column, label, Role.CONTROL, column);
    wiring.connect(control, last.get(last.size() - 1));
    return this;
  }

  public Wiring outputs(int count) {
    return outputs(count, "out #");
  }

  public Wiring outputs(int count, String label) {
    each(count, label, Role.OUTPUT);
    return wiring;
  }

  private List<Node> column(int count, String label, Role role) {
    column++;
    return wiring.addAll(count, "stage" + column + "_", label, role, column);
  }
}
