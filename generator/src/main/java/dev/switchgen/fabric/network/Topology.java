package dev.switchgen.fabric.network;

import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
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
   */
  record Router(int number, int first, int span, int endpoints, int column) {}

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
  private final int endpoints;
  private final Settings settings;
  private int numbered;
  private int cables;
  private long turns;

  /** A network that grows too large is refused through the settings. */
  Topology(int endpoints, Settings settings) {
    this.endpoints = endpoints;
    this.settings = settings;
  }

  /** Adds a router with room for {@code span} endpoints, and returns its number. */
  int addRouter(int span, int column) {
    int number = routers.size();
    routers.add(
        new Router(
            number, numbered, span, Math.max(0, Math.min(span, endpoints - numbered)), column));
    graph.addVertex(number);
    numbered += span;
    return number;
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

  /** Removes links, and tells whether there were any. */
  boolean remove(Predicate<Link> failed) {
    return graph.removeAllEdges(graph.edgeSet().stream().filter(failed).toList());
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
