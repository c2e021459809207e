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
 * <p>A router's inputs are numbered {@code port*vcs + channel}; one more stands for its endpoints,
 * as it does among the outputs.
 */
final class Turns {
  /** The virtual channel of a hop, from the hop before. */
  interface Rule {
    int next(Link in, int channel, Link out);

    default int first(Link out) {
      return 0;
    }
  }

  /** How a packet may change between two sets of channels. */
  enum Change {
    NEVER,
    TO_SECOND,
    TO_FIRST
  }

  /** What a rule answers for a turn that must not be taken. */
  static final int FORBIDDEN = -1;

  private record Input(int router, int number) {}

  private final Ports ports;
  private final int vcs;
  private boolean cramped;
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
    List<Router> sources =
        ports.routers().stream().filter(router -> router.span() + router.sources() > 0).toList();
    ports.routers().stream()
        .filter(router -> router.span() > 0)
        .forEach(target -> turns.follow(sources, target, tables, rule));
    return turns;
  }

  /** Every turn for which a rule has a channel, whatever the tables say. */
  static Turns allowedBy(Ports ports, int vcs, Rule rule) {
    Turns turns = new Turns(ports, vcs);
    for (int router = 0; router < ports.size(); router++) {
      int channels = ports.degree(router) * vcs;
      for (int input = 0; input <= channels; input++) {
        turns.from(router, input).set(channels);
        for (int out = 0; out < ports.degree(router); out++) {
          int channel = turns.wanted(new Input(router, input), out, rule);
          if (channel < vcs && out != input / vcs) {
            turns.from(router, input).set(out * vcs + channel);
          }
        }
      }
    }
    return turns;
  }

  /** The first phase of CLOS AD, which goes from low dimensions to high. */
  static Turns climbing(Ports ports) {
    return allowedBy(ports, 1, (in, channel, out) -> out.tier() < in.tier() ? 0 : 1);
  }

  /**
   * These turns, and others on channels of their own. A packet that changes over starts afresh, as
   * from an endpoint.
   */
  Turns beside(Turns second, Change change) {
    Turns both = new Turns(ports, vcs + second.vcs);
    for (int router = 0; router < ports.size(); router++) {
      int degree = ports.degree(router);
      for (int input = 0; input <= degree * both.vcs; input++) {
        int port = input / both.vcs;
        int channel = input % both.vcs;
        boolean first = channel < vcs;
        BitSet into = both.from(router, input);
        boolean entered =
            first
                ? !from(router, port * vcs + channel).isEmpty()
                : !second.from(router, port * second.vcs + channel - vcs).isEmpty();
        if (first || (entered && change == Change.TO_FIRST)) {
          both.copy(
              this, from(router, first ? port * vcs + channel : degree * vcs), 0, into, degree);
        }
        if (!first || port == degree || (entered && change == Change.TO_SECOND)) {
          both.copy(
              second,
              second.from(router, first ? degree * second.vcs : port * second.vcs + channel - vcs),
              vcs,
              into,
              degree);
        }
      }
    }
    return both;
  }

  private void copy(Turns other, BitSet outputs, int offset, BitSet into, int degree) {
    outputs.stream()
        .forEach(
            out ->
                into.set(
                    out / other.vcs * vcs
                        + (out == degree * other.vcs ? 0 : offset + out % other.vcs)));
  }

  /** Whether a path stays on the last channel where its rule wants another. */
  boolean cramped() {
    return cramped;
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
        from(router, input).get(0, ports.degree(router) * vcs).stream()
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
      BitSet links = tables.links(router, target.first());
      if (router == target.number()) {
        from(router, at.number()).set(ports.degree(router) * vcs);
      }
      for (int out = links.nextSetBit(0); out >= 0; out = links.nextSetBit(out + 1)) {
        int wanted = wanted(at, out, rule);
        if (wanted == FORBIDDEN) {
          continue;
        }
        cramped |= wanted >= vcs;
        int channel = out * vcs + Math.min(vcs - 1, wanted);
        from(router, at.number()).set(channel);
        if (!seen.get(router).get(channel)) {
          seen.get(router).set(channel);
          open.add(across(router, channel));
        }
      }
    }
  }

  private int wanted(Input at, int out, Rule rule) {
    int port = at.number() / vcs;
    Link next = ports.link(at.router(), out);
    return port == ports.degree(at.router())
        ? rule.first(next)
        : rule.next(ports.arriving(at.router(), port), at.number() % vcs, next);
  }

  private Input across(int router, int channel) {
    int port = channel / vcs;
    return new Input(
        ports.neighbour(router, port), ports.farPort(router, port) * vcs + channel % vcs);
  }
}
