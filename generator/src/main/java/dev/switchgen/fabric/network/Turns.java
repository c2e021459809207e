package dev.switchgen.fabric.network;

import dev.switchgen.fabric.network.Topology.Link;
import dev.switchgen.fabric.network.Topology.Router;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * The channels that each input of each router may go on to. A packet holds one channel while it
 * waits for the next, so this is the channel dependency graph, and it must have no cycle (Dally and
 * Seitz, "Deadlock-free message routing in multiprocessor interconnection networks", 1987).
 *
 * <p>A router's inputs are numbered {@code port*vcs + channel}; one more stands for its endpoints.
 */
final class Turns {
  /** The virtual channel of a hop, from the hop before. */
  interface Rule {
    int next(Link in, int channel, Link out);

    default int first(Link out) {
      return 0;
    }
  }

  private record Input(int router, int number) {}

  private final Ports ports;
  private final int vcs;
  private final List<List<BitSet>> allowed = new ArrayList<>();

  private Turns(Ports ports, int vcs) {
    this.ports = ports;
    this.vcs = vcs;
    for (int router = 0; router < ports.size(); router++) {
      allowed.add(
          Stream.generate(BitSet::new).limit((long) ports.degree(router) * vcs + 1).toList());
    }
  }

  /** The turns that the tables' paths take. A rule that runs out of channels stays on the last. */
  static Turns of(Ports ports, Tables tables, int vcs, Rule rule) {
    Turns turns = new Turns(ports, vcs);
    List<Router> owners = ports.routers().stream().filter(router -> router.span() > 0).toList();
    owners.forEach(target -> turns.follow(owners, target, tables, rule));
    return turns;
  }

  /**
   * These turns once on each of two channels, and any step from the first to the second.
   *
   * @param climbing whether the first phase goes from low dimensions to high instead
   */
  Turns inTwoPhases(boolean climbing) {
    Turns both = new Turns(ports, 2);
    for (int router = 0; router < ports.size(); router++) {
      int degree = ports.degree(router);
      both.from(router, 2 * degree).set(0, 2 * degree);
      for (int in = 0; in < degree; in++) {
        for (int out = 0; out < degree; out++) {
          boolean direct = from(router, in).get(out);
          boolean climbs = ports.link(router, out).tier() < ports.link(router, in).tier();
          both.from(router, 2 * in).set(2 * out, climbing ? climbs : direct);
          both.from(router, 2 * in).set(2 * out + 1);
          both.from(router, 2 * in + 1).set(2 * out + 1, direct);
        }
      }
    }
    return both;
  }

  int vcs() {
    return vcs;
  }

  BitSet from(int router, int input) {
    return allowed.get(router).get(input);
  }

  /**
   * The routers round a cycle of dependencies, with the first again at the end; if there is one.
   */
  Optional<List<Integer>> cycle() {
    Graph<Input, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (int router = 0; router < ports.size(); router++) {
      for (int input = 0; input < ports.degree(router) * vcs; input++) {
        Input holder = new Input(router, input);
        from(router, input).stream()
            .forEach(
                out -> Graphs.addEdgeWithVertices(graph, holder, across(holder.router(), out)));
      }
    }
    return new KosarajuStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets().stream()
            .filter(knot -> knot.size() > 1)
            .findFirst()
            .map(
                knot -> {
                  Input end =
                      graph.vertexSet().stream().filter(knot::contains).findFirst().orElseThrow();
                  Input start =
                      Graphs.successorListOf(graph, end).stream()
                          .filter(knot::contains)
                          .findFirst()
                          .orElseThrow();
                  return Stream.concat(
                          Stream.of(end),
                          BFSShortestPath.findPathBetween(graph, start, end)
                              .getVertexList()
                              .stream())
                      .map(Input::router)
                      .toList();
                });
  }

  private void follow(List<Router> sources, Router target, Tables tables, Rule rule) {
    List<BitSet> seen = Stream.generate(BitSet::new).limit(ports.size()).toList();
    Deque<Input> open = new ArrayDeque<>();
    sources.forEach(
        source -> open.add(new Input(source.number(), ports.degree(source.number()) * vcs)));
    while (!open.isEmpty()) {
      Input at = open.remove();
      int router = at.router();
      int port = at.number() / vcs;
      BitSet links = tables.links(router, target.first());
      for (int out = links.nextSetBit(0); out >= 0; out = links.nextSetBit(out + 1)) {
        Link next = ports.link(router, out);
        int wanted =
            port == ports.degree(router)
                ? rule.first(next)
                : rule.next(arriving(router, port), at.number() % vcs, next);
        int channel = out * vcs + Math.min(vcs - 1, wanted);
        from(router, at.number()).set(channel);
        if (!seen.get(router).get(channel)) {
          seen.get(router).set(channel);
          open.add(across(router, channel));
        }
      }
    }
  }

  private Link arriving(int router, int port) {
    return ports.link(ports.neighbour(router, port), ports.farPort(router, port));
  }

  private Input across(int router, int channel) {
    int port = channel / vcs;
    return new Input(
        ports.neighbour(router, port), ports.farPort(router, port) * vcs + channel % vcs);
  }
}
