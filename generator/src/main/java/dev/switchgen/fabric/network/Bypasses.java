package dev.switchgen.fabric.network;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.fabric.network.Topology.Link;
import dev.switchgen.spec.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bypass channels of a flattened butterfly. Channel {@code 2 + n} leaves a link for the router
 * at place n of its dimension, and arrives on a link from the router at place n.
 */
final class Bypasses {
  private static final int PHASES = 2;
  private static final int MOST_IN_A_DIMENSION = 8;

  /**
   * One multiplexer on the second link of a detour.
   *
   * @param at the further registers of that link that lie before it
   * @param cycles the further registers from the first link's sender to it
   */
  record Tap(Link first, int tapped, int added, int at, int cycles) {}

  private final Topology topology;
  private final List<Integer> grid;
  private final int arity;

  Bypasses(CoreRequest request, Layout layout, NetworkRoutes routes, Settings settings) {
    topology = layout.topology();
    grid = layout.grid();
    boolean on =
        layout.family() == Layout.Family.FLAT
            && routes.routing().twoPhase()
            && routes.routing() != Routing.CLOS_AD
            && settings.get(FlattenedButterflyArchitecture.BYPASS);
    arity = on ? grid.get(0) : 0;
    if (on
        && (arity < 3
            || arity > MOST_IN_A_DIMENSION
            || routes.vcs() * request.networks() != PHASES
            || settings.isSet(NetworkOptions.ROUTER))) {
      throw settings.stop(
          FlattenedButterflyArchitecture.BYPASS,
          "bypasses need an arity of 3 to %d, the default router, vcs = 2 and one virtual network",
          MOST_IN_A_DIMENSION);
    }
  }

  int channels() {
    return arity;
  }

  boolean leaves(Link link, int channel) {
    return turnsBack(place(link, link.from()), place(link, link.to()), channel - PHASES);
  }

  boolean arrives(Link link, int channel) {
    return turnsBack(channel - PHASES, place(link, link.from()), place(link, link.to()));
  }

  /** Those on a link, in the order of the traffic. */
  List<Tap> taps(Link second) {
    return IntStream.range(PHASES, PHASES + arity)
        .filter(channel -> arrives(second, channel))
        .mapToObj(channel -> tap(second, channel))
        .sorted(Comparator.comparingInt(Tap::at))
        .toList();
  }

  /**
   * A packet that would overshoot leaves its link at the goal. One that would set out backwards
   * joins the second where it passes.
   */
  private Tap tap(Link second, int channel) {
    int by = place(second, second.from());
    int to = place(second, second.to());
    int source = second.from() + (channel - PHASES - by) * stride(second);
    int direct = topology.latency(topology.graph().getEdge(source, second.to()));
    int whole = topology.latency(second);
    boolean overshoots = Math.abs(channel - PHASES - by) > Math.abs(to - by);
    return new Tap(
        topology.graph().getEdge(source, second.from()),
        PHASES + to,
        channel,
        overshoots ? whole - 1 : Math.max(0, whole - direct),
        overshoots ? direct - 1 : 0);
  }

  private static boolean turnsBack(int from, int by, int to) {
    return from != by && by != to && from != to && (from < by) == (to < by);
  }

  private int place(Link link, int router) {
    return router / stride(link) % arity;
  }

  private int stride(Link link) {
    return (int) Math.round(Math.pow(arity, grid.size() - 2 - link.tier()));
  }
}
