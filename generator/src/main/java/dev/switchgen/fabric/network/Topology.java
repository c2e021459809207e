package dev.switchgen.fabric.network;

import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedMultigraph;

/** Routers, the endpoints on them and the links between them, as a JGraphT graph. */
final class Topology {
  /**
   * A router. Endpoints are numbered through the routers in order.
   *
   * @param first the number of its first endpoint
   * @param span the endpoint numbers that it owns, of which the first {@code endpoints} exist
   * @param column its place in the diagram
   * @param firstSource the first of the inputs that enter here, which are usually its endpoints'
   */
  record Router(
      int number, int first, int span, int endpoints, int column, int firstSource, int sources) {
    int locals() {
      return Math.max(endpoints, sources);
    }
  }

  /**
   * One direction of a cable.
   *
   * @param tier its dimension, or whether it leads up or down; routing prefers lower tiers
   * @param order its place among a router's links of that tier
   * @param wraps whether it closes a ring
   * @param cable what it shares with the link that runs the other way
   */
  record Link(int from, int to, int tier, int order, boolean wraps, int cable) {}

  private final Graph<Integer, Link> graph = new DirectedMultigraph<>(null, null, false);
  private final List<Router> routers = new ArrayList<>();
  private final Set<Link> unwired = new HashSet<>();
  private final Set<Link> avoided = new HashSet<>();
  private final Map<Integer, Integer> latencies = new HashMap<>();
  private final int usualLatency;
  private final int endpoints;
  private final Settings settings;
  private int numbered;
  private int cables;
  private long turns;

  /** A network that grows too large is refused through the settings. */
  Topology(int endpoints, Settings settings) {
    this.endpoints = endpoints;
    this.settings = settings;
    usualLatency = settings.get(NetworkOptions.LINK_LATENCY);
  }

  /** Adds a router with room for {@code span} endpoints, and returns its number. */
  int addRouter(int span, int column) {
    return addRouter(span, column, numbered, span);
  }

  /** The same for one whose inputs are others than its outputs. */
  int addRouter(int span, int column, int firstSource, int sources) {
    int number = routers.size();
    routers.add(
        new Router(
            number,
            numbered,
            span,
            existing(numbered, span),
            column,
            firstSource,
            existing(firstSource, sources)));
    graph.addVertex(number);
    numbered += span;
    return number;
  }

  private int existing(int first, int count) {
    return Math.max(0, Math.min(count, endpoints - first));
  }

  /** Adds a link one way. The way back has its ports, and no wires. */
  void addOneWay(int from, int to) {
    addCable(from, to, 0, 0, 0, false);
    unwired.add(new Link(to, from, 0, 0, false, cables - 1));
  }

  /** Adds a link each way. */
  void addCable(int a, int b, int tierFromA, int tierFromB, int order, boolean wraps) {
    turns += 2L * (graph.outDegreeOf(a) + graph.outDegreeOf(b) + 1);
    if (turns > NetworkOptions.MOST_TURNS) {
      throw settings.stop(
          "the routers of this shape have more than %d pairs of links in all; use smaller routers"
              .formatted(NetworkOptions.MOST_TURNS));
    }
    graph.addEdge(a, b, new Link(a, b, tierFromA, order, wraps, cables));
    graph.addEdge(b, a, new Link(b, a, tierFromB, order, wraps, cables));
    cables++;
  }

  /** The links between two routers, both ways. */
  List<Link> between(int a, int b) {
    return Math.max(a, b) >= routers.size()
        ? List.of()
        : Stream.concat(graph.getAllEdges(a, b).stream(), graph.getAllEdges(b, a).stream())
            .toList();
  }

  /** Takes links out of use. If they are {@code kept}, the hardware still has them. */
  void fail(List<Link> links, boolean kept) {
    if (kept) {
      avoided.addAll(links);
    } else {
      graph.removeAllEdges(links);
    }
  }

  boolean wired(Link link) {
    return unwired.isEmpty() || !unwired.contains(link);
  }

  boolean usable(Link link) {
    return wired(link) && (avoided.isEmpty() || !avoided.contains(link));
  }

  /** Those that have wires. */
  List<Link> links() {
    return graph.edgeSet().stream().filter(this::wired).toList();
  }

  /** The registers on a link. */
  int latency(Link link) {
    return latencies.getOrDefault(link.cable(), usualLatency);
  }

  void setLatency(Link link, int registers) {
    latencies.put(link.cable(), registers);
  }

  Graph<Integer, Link> graph() {
    return graph;
  }

  List<Router> routers() {
    return routers;
  }

  /** How many endpoint numbers the routers own. */
  int numbered() {
    return numbered;
  }

  /** A router's links, in the order of its ports. */
  List<Link> linksOf(int router) {
    return graph.outgoingEdgesOf(router).stream()
        .sorted(
            Comparator.comparingInt(Link::tier)
                .thenComparingInt(Link::order)
                .thenComparingInt(Link::to))
        .toList();
  }
}
