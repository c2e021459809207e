package dev.switchgen.fabric.network;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.network.Topology.Router;
import dev.switchgen.spec.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The routes in terms of the hardware. A lane is one channel of a router's link, numbered {@code
 * link*vcs + channel}, or one of its endpoints' interfaces after those. A link's channels are those
 * of each virtual network in turn, and then those of the bypasses.
 */
final class Lanes {
  private final CoreRequest request;
  private final Layout layout;
  private final NetworkRoutes routes;
  private final Ports ports;
  private final Bypasses bypasses;

  Lanes(CoreRequest request, Layout layout, NetworkRoutes routes, Settings settings) {
    this.request = request;
    this.layout = layout;
    this.routes = routes;
    ports = routes.ports();
    bypasses = new Bypasses(request, layout, routes, settings);
    if (ports.routers().stream().anyMatch(r -> r.locals() > 0 && ports.degree(r.number()) == 0)) {
      throw settings.stop(
          "all ports are on one router that has no link; use that architecture by itself");
    }
  }

  CoreRequest request() {
    return request;
  }

  Layout layout() {
    return layout;
  }

  NetworkRoutes routes() {
    return routes;
  }

  Bypasses bypasses() {
    return bypasses;
  }

  /** Those that have a link. */
  List<Router> routers() {
    return ports.routers().stream().filter(router -> ports.degree(router.number()) > 0).toList();
  }

  /** The channels of a link. */
  int vcs() {
    return routed() + bypasses.channels();
  }

  int locals(Router router) {
    return router.locals() * request.networks();
  }

  int count(Router router) {
    return ports.degree(router.number()) * vcs() + locals(router);
  }

  int nodeBits() {
    return Bits.indexWidth((long) ports.topology().numbered() * request.networks());
  }

  int routeBits() {
    boolean via = routes.routing().twoPhase() && routes.routing() != Routing.CLOS_AD;
    return request.multicast() ? request.outputs() : (via ? 2 : 1) * nodeBits();
  }

  int prioBits() {
    return Bits.clog2(request.priorities());
  }

  int flitBits() {
    return 1 + prioBits() + routeBits() + request.payloadBits();
  }

  /** The channels of a link that are of the first classes, or of the others. */
  BitSet channels(boolean first) {
    BitSet channels = new BitSet();
    for (int channel = 0; channel < routed(); channel++) {
      channels.set(
          channel, (routes.classOf(channel % routes.vcs()) < routes.firstClasses()) == first);
    }
    return channels;
  }

  /** For each lane of a router, the lanes that it may go on to. */
  List<BitSet> turns(Router router) {
    return IntStream.range(0, count(router)).mapToObj(lane -> turns(router, lane)).toList();
  }

  private BitSet turns(Router router, int lane) {
    int number = router.number();
    int degree = ports.degree(number);
    int classes = routes.turns().vcs();
    int port = Math.min(degree, lane / vcs());
    int channel = lane - port * vcs();
    boolean local = port == degree;
    boolean bypassed = !local && channel >= routed();
    BitSet lanes = new BitSet();
    if (local
        ? channel >= router.sources() * request.networks()
            || router.firstSource() * request.networks() + channel >= request.inputs()
        : !ports.topology().wired(ports.arriving(number, port))
            || (bypassed && !bypasses.arrives(ports.arriving(number, port), channel))) {
      return lanes;
    }
    int network = local ? channel % request.networks() : bypassed ? 0 : channel / routes.vcs();
    int own = local ? 0 : bypassed ? 1 : routes.classOf(channel % routes.vcs());
    BitSet allowed = routes.turns().from(number, port * classes + own);
    for (int out = 0; out < degree; out++) {
      for (int next = 0;
          next < routes.vcs() && ports.topology().wired(ports.link(number, out));
          next++) {
        lanes.set(
            out * vcs() + network * routes.vcs() + next,
            allowed.get(out * classes + routes.classOf(next)));
      }
      for (int next = routed(); next < vcs(); next++) {
        lanes.set(
            out * vcs() + next,
            allowed.get(out * classes) && bypasses.leaves(ports.link(number, out), next));
      }
    }
    for (int exit = network;
        exit < router.endpoints() * request.networks() && allowed.get(degree * classes);
        exit += request.networks()) {
      lanes.set(
          degree * vcs() + exit, router.first() * request.networks() + exit < request.outputs());
    }
    return lanes;
  }

  /** How many of its first links a router usually chooses among; 1 if it never has a choice. */
  int spread(Router router) {
    int number = router.number();
    boolean choice =
        routes.writable()
            || routes.tables().stream()
                .flatMap(tables -> tables.of(number).stream())
                .anyMatch(range -> range.links().cardinality() > 1);
    boolean upward = layout.family() == Layout.Family.TREE;
    return !choice
        ? 1
        : upward
            ? Math.max(2, ports.where(number, link -> link.tier() == 0).cardinality())
            : ports.degree(number);
  }

  private int routed() {
    return routes.vcs() * request.networks();
  }
}
