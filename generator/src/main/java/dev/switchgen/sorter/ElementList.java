package dev.switchgen.sorter;

import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Link;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A finished network's graph as its template needs it, with the registers placed on its links.
 *
 * @param padded whether any element has an absent input
 */
public record ElementList(
    int inputs, List<List<Element>> stages, List<Source> outputs, int latency, boolean padded) {

  /**
   * Where a word comes from.
   *
   * @param port the element's output, or for an input of the network its number
   * @param delay the registers on the way
   */
  public record Source(boolean absent, boolean input, String node, int port, int delay) {}

  /** A comparator, or with a {@code bit} of 0 or more a banyan node. */
  public record Element(
      String name, int bit, Source a, Source b, boolean upperUsed, boolean lowerUsed) {}

  /** A register follows each stage whose number {@code every} divides; 0 gives none. */
  public static ElementList of(LaneGraph network, int every) {
    Wiring wiring = network.wiring();
    List<Node> inputs = wiring.nodes(Role.INPUT);
    Map<Integer, List<Element>> stages =
        wiring.nodes(Role.SWITCH).stream()
            .collect(
                Collectors.groupingBy(
                    Node::column,
                    TreeMap::new,
                    Collectors.mapping(
                        node ->
                            new Element(
                                node.name(),
                                network.bit(node),
                                source(wiring, inputs, node, 0, every),
                                source(wiring, inputs, node, 1, every),
                                used(wiring, node, 0),
                                used(wiring, node, 1)),
                        Collectors.toList())));
    return new ElementList(
        inputs.size(),
        List.copyOf(stages.values()),
        wiring.nodes(Role.OUTPUT).stream()
            .map(node -> source(wiring, inputs, node, 0, every))
            .toList(),
        registers(network.stages(), every),
        wiring.nodes(Role.SWITCH).stream().anyMatch(node -> wiring.linksInto(node).size() < 2));
  }

  /** The registers that follow the first so many stages. */
  public static int registers(int stages, int every) {
    return every == 0 ? 0 : stages / every;
  }

  public long elements() {
    return stages.stream().mapToLong(List::size).sum();
  }

  private static Source source(Wiring wiring, List<Node> inputs, Node to, int port, int every) {
    for (Link link : wiring.linksInto(to)) {
      if (link.toPort() == port) {
        Node from = link.from();
        boolean input = from.role() == Role.INPUT;
        int delay =
            registers(to.column() - 1, every) - registers(Math.max(0, from.column() - 1), every);
        return new Source(
            false, input, from.name(), input ? inputs.indexOf(from) : link.fromPort(), delay);
      }
    }
    return new Source(true, false, "", 0, 0);
  }

  private static boolean used(Wiring wiring, Node node, int port) {
    return wiring.linksOutOf(node).stream().anyMatch(link -> link.fromPort() == port);
  }
}
