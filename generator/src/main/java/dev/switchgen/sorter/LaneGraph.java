package dev.switchgen.sorter;

import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Builds a graph of 2×2 elements stage by stage, by saying which lanes meet. An element's column is
 * its stage. A lane may be absent, and then carries idle words.
 */
public final class LaneGraph {
  /** The routing bit of an element that compares whole keys. */
  public static final int COMPARES = -1;

  private record End(Node node, int port) {}

  private final Wiring wiring = new Wiring();
  private final Map<Node, Integer> bits = new HashMap<>();
  private List<Optional<End>> lanes;
  private int stages;

  public LaneGraph(int inputs) {
    lanes =
        new ArrayList<>(
            wiring.addAll(inputs, "in", "in #", Role.INPUT, 0).stream()
                .map(node -> Optional.of(new End(node, 0)))
                .toList());
  }

  public int lanes() {
    return lanes.size();
  }

  public int stages() {
    return stages;
  }

  public void nextStage() {
    stages++;
  }

  /** Joins two lanes in an element of the current stage; its upper output is the first lane. */
  public void join(int upper, int lower, int bit) {
    if (lanes.get(upper).isEmpty() && lanes.get(lower).isEmpty()) {
      return;
    }
    Node node =
        wiring.add(
            "s" + stages + "_" + upper, bit == COMPARES ? "<" : "bit " + bit, Role.SWITCH, stages);
    bits.put(node, bit);
    for (int port = 0; port < 2; port++) {
      int lane = port == 0 ? upper : lower;
      connect(lane, node, port);
      lanes.set(lane, Optional.of(new End(node, port)));
    }
  }

  /** Goes on with {@code count} lanes: those beyond are dropped, and new ones are absent. */
  public void resize(int count) {
    List<Optional<End>> old = lanes;
    lanes = new ArrayList<>();
    IntStream.range(0, count)
        .forEach(n -> lanes.add(n < old.size() ? old.get(n) : Optional.empty()));
  }

  /** Moves each lane to the place that the function gives it. */
  public void permute(IntUnaryOperator place) {
    List<Optional<End>> old = List.copyOf(lanes);
    IntStream.range(0, old.size()).forEach(n -> lanes.set(place.applyAsInt(n), old.get(n)));
  }

  /** Ends the first lanes in outputs, and checks that every input reaches them all. */
  public Wiring finish(int outputs) {
    List<Node> nodes = wiring.addAll(outputs, "out", "out #", Role.OUTPUT, stages + 1);
    IntStream.range(0, outputs).forEach(n -> connect(n, nodes.get(n), 0));
    if (!wiring.fullyConnected()) {
      throw new IllegalStateException("an input does not reach every output");
    }
    return wiring;
  }

  public Wiring wiring() {
    return wiring;
  }

  /** The destination bit by which an element routes, or {@link #COMPARES}. */
  public int bit(Node element) {
    return bits.getOrDefault(element, COMPARES);
  }

  private void connect(int lane, Node to, int port) {
    lanes.get(lane).ifPresent(end -> wiring.connect(end.node(), end.port(), to, port));
  }
}
