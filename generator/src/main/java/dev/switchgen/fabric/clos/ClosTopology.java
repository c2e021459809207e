package dev.switchgen.fabric.clos;

import dev.switchgen.design.graph.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A bufferless network of small crossbars that can carry permutations. */
interface ClosTopology {
  /** A switch's inputs and outputs, including those that padding leaves without a link. */
  record Size(int inputs, int outputs) {}

  /** Its ports and switches. The switches are in the order of their settings. */
  Wiring wiring();

  Size size(Wiring.Node node);

  /** The stage of a switch, from 0. A multiplexer counts with the switch that it serves. */
  int stage(Wiring.Node node);

  /** The ports on each side once it is padded to a full, square shape. */
  int lanes();

  /** The switches that can be marked as failed, in the order of the pin's bits. */
  List<String> markable();

  /**
   * For each switch by name, the input that each of its outputs takes.
   *
   * @param permutation the output of every lane
   * @throws RoutingException if too few switches work
   */
  Map<String, int[]> settings(int[] permutation, Set<String> failed);
}
