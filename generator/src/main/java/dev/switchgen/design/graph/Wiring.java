package dev.switchgen.design.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * A design's blocks and the links between them, as a JGraphT graph. The structural checks, the
 * wiring templates and the diagram all read it. Nodes and links keep the order they were added in.
 */
public final class Wiring {
  /** What a node is, which decides how it is drawn. */
  public enum Role {
    INPUT,
    OUTPUT,
    MEMORY,
    SWITCH,
    CONTROL
  }

  /**
   * A block.
   *
   * @param name unique, and usable in a Verilog identifier
   * @param label what the diagram writes on it; a newline starts another line
   * @param column its place in the diagram, from 0 at the left; within a column, first added is top
   */
  public record Node(String name, String label, Role role, int column) {}

  /** A link from an output of one node to an input of another. */
  public record Link(Node from, int fromPort, Node to, int toPort) {}

  private record Inlet(Node node, int port) {}

  private final Graph<Node, Link> graph = new DirectedPseudograph<>(null, null, false);
  private final Set<String> names = new HashSet<>();
  private boolean map;
  private final Map<String, String> holders = new LinkedHashMap<>();
  private final Set<Inlet> driven = new HashSet<>();

  /**
   * One whose nodes are equals, such as routers, and whose links have no direction in the diagram.
   */
  public static Wiring map() {
    Wiring wiring = new Wiring();
    wiring.map = true;
    return wiring;
  }

  public boolean isMap() {
    return map;
  }

  public Node add(String name, String label, Role role, int column) {
    if (!names.add(name)) {
      throw new IllegalStateException("two nodes are named " + name);
    }
    Node node = new Node(name, label, role, column);
    graph.addVertex(node);
    return node;
  }

  /**
   * Adds {@code count} nodes, whose names end in their numbers. A {@code #} in the label is the
   * number.
   */
  public List<Node> addAll(int count, String name, String label, Role role, int column) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      nodes.add(add(name + i, label.replace("#", Integer.toString(i)), role, column));
    }
    return nodes;
  }

  /**
   * Says that a node stands for the queues below a scope of the Verilog, such as {@code
   * gen_input[2]}. The scope starts at the first level that has a number.
   */
  public Node holds(Node node, String scope) {
    holders.put(scope, node.name());
    return node;
  }

  /** The same for each of some nodes, where {@code #} is its number. */
  public void hold(List<Node> nodes, String scope) {
    for (int n = 0; n < nodes.size(); n++) {
      holds(nodes.get(n), scope.replace("#", Integer.toString(n)));
    }
  }

  /** The name of the node that stands for the queue at this path. The longest scope decides. */
  public Optional<String> holderOf(String path) {
    String scope = path.replaceFirst("^(?:[^.\\d]*\\.)*", "");
    while (!holders.containsKey(scope) && scope.contains(".")) {
      scope = scope.substring(0, scope.lastIndexOf('.'));
    }
    return Optional.ofNullable(holders.get(scope));
  }

  /** Adds a link. An input takes one driver. */
  public Link connect(Node from, int fromPort, Node to, int toPort) {
    if (!driven.add(new Inlet(to, toPort))) {
      throw new IllegalStateException("input " + toPort + " of " + to.name() + " has two drivers");
    }
    Link link = new Link(from, fromPort, to, toPort);
    graph.addEdge(from, to, link);
    return link;
  }

  /** Adds a link between the next free ports of two nodes. */
  public Link connect(Node from, Node to) {
    return connect(from, graph.outDegreeOf(from), to, graph.inDegreeOf(to));
  }

  /**
   * A copy in which the inputs or the outputs have other labels, and further blocks beside them.
   *
   * @param label a port's label, by its number; empty to keep it
   * @param block the label of the block that its traffic passes; where that is empty, a wire is
   *     drawn
   * @param scope that of the block's queues, as in {@link #hold}
   */
  public Wiring beside(
      Role side, IntFunction<String> label, IntFunction<String> block, String scope) {
    List<Node> ports = nodes(side);
    boolean inward = side == Role.INPUT;
    int room = IntStream.range(0, ports.size()).anyMatch(n -> !block.apply(n).isEmpty()) ? 1 : 0;
    Wiring copy = new Wiring();
    copy.map = map;
    copy.holders.putAll(holders);
    Map<Node, Node> inner = new HashMap<>();
    for (Node node : graph.vertexSet()) {
      if (node.role() != side) {
        inner.put(
            node,
            copy.add(node.name(), node.label(), node.role(), node.column() + (inward ? room : 0)));
      }
    }
    for (int n = 0; n < ports.size(); n++) {
      Node old = ports.get(n);
      Node port =
          copy.add(
              old.name(),
              label.apply(n).isEmpty() ? old.label() : label.apply(n),
              side,
              old.column() + (inward ? 0 : room));
      Node near = port;
      if (room > 0) {
        near =
            copy.add(
                old.name() + "_" + copy.names.size(),
                block.apply(n),
                Role.MEMORY,
                old.column() + (inward ? 1 : 0));
        copy.holds(near, scope.replace("#", Integer.toString(n)));
        copy.connect(inward ? port : near, inward ? near : port);
      }
      inner.put(old, near);
    }
    for (Link link : graph.edgeSet()) {
      copy.connect(
          requireNonNull(inner.get(link.from())),
          link.fromPort(),
          requireNonNull(inner.get(link.to())),
          link.toPort());
    }
    return copy;
  }

  public Graph<Node, Link> graph() {
    return new AsUnmodifiableGraph<>(graph);
  }

  public List<Node> nodes(Role role) {
    return graph.vertexSet().stream().filter(node -> node.role() == role).toList();
  }

  /** The links into a node, by port. */
  public List<Link> linksInto(Node node) {
    return graph.incomingEdgesOf(node).stream()
        .sorted(Comparator.comparingInt(Link::toPort))
        .toList();
  }

  /** The links out of a node, by port. */
  public List<Link> linksOutOf(Node node) {
    return graph.outgoingEdgesOf(node).stream()
        .sorted(Comparator.comparingInt(Link::fromPort))
        .toList();
  }

  /** The outputs to which no path leads from this node. */
  public List<Node> unreachableFrom(Node node) {
    Set<Node> reached = new HashSet<>();
    new BreadthFirstIterator<>(graph, node).forEachRemaining(reached::add);
    return nodes(Role.OUTPUT).stream().filter(output -> !reached.contains(output)).toList();
  }

  /** Whether every input reaches every output. */
  public boolean fullyConnected() {
    return nodes(Role.INPUT).stream().allMatch(input -> unreachableFrom(input).isEmpty());
  }
}
