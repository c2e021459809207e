package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Attachment;
import dev.switchgen.design.Cell;
import dev.switchgen.spec.Settings;
import java.util.IntSummaryStatistics;

/** Turns checked routes into a core. */
final class NetworkCore {
  /** Two round trips of a credit, so that a packet can wait while the next one arrives. */
  private static final int USUAL_DEPTH = 8;

  private final Lanes lanes;
  private final CoreRequest request;
  private final NetworkRoutes routes;
  private final Topology topology;
  private final Routers routers;
  private final RouteCells cells;
  private final int depth;

  NetworkCore(Lanes lanes, Settings settings) {
    this.lanes = lanes;
    request = lanes.request();
    routes = lanes.routes();
    topology = routes.ports().topology();
    boolean switches = settings.isSet(NetworkOptions.ROUTER);
    routers = switches ? new SwitchRouters(lanes, settings) : new QueuedRouters(lanes, settings);
    cells = new RouteCells(lanes, settings);
    boolean roomy = !switches && request.optimize() != Optimize.AREA;
    int least =
        Math.max(
            roomy ? USUAL_DEPTH : 1, request.multicast() ? request.maxPacket().orElseThrow() : 1);
    depth =
        settings.getOr(
            NetworkOptions.LINK_DEPTH,
            Math.max(least, routers.fullRateDepth(latencies().getMax())));
  }

  Core core() {
    Cell wired = Cell.of("sg_router_network", new NetworkWiring(lanes, routers, depth).model());
    Cell cell =
        routers.bind(
            cells.bind(wired, depth),
            router ->
                router
                    .with("VCS", lanes.vcs())
                    .with("BUFFER", depth)
                    .with("NODE_W", lanes.nodeBits())
                    .with("ROUTE_W", lanes.routeBits())
                    .with("PRIO_W", lanes.prioBits())
                    .with("LOAD_W", cells.loadBits()));
    int linkCycles = routers.linkCycles(latencies().getMin(), depth);
    int latency =
        routers.latency() + routes.shortest().nearest() * (routers.routerCycles() + linkCycles);
    Core core =
        Core.of(
                cell,
                latency,
                routers.memories(depth),
                NetworkSheet.of(lanes, routers.routerCycles(), linkCycles))
            .withGrid(lanes.layout().grid())
            .watching(
                topology.links().stream()
                    .map(
                        link ->
                            new Core.Link(
                                link.from(),
                                link.to(),
                                LinkWiring.name(topology, link),
                                lanes.flitBits(),
                                lanes.vcs()))
                    .toList())
            .with(Trait.COUPLES_OUTPUTS)
            .with(Trait.SHARES_LINKS)
            .with(Trait.PRIORITIES, lanes.prioBits() > 0)
            .with(Trait.MULTICAST, request.multicast())
            .with(Trait.WHOLE_PACKETS, request.multicast())
            .with(Trait.REORDERS, !routes.routing().keepsOrder())
            .offering(routers.parameters());
    if (routes.writable()) {
      core =
          core.pin(Core.ROUTE_PORT.get(0))
              .pin(Core.ROUTE_PORT.get(1))
              .with(Trait.STOPPING_PINS)
              .attach(Attachment.of("routes.hex", new RouterTables(lanes).words()));
    }
    return routers.describe(core);
  }

  private IntSummaryStatistics latencies() {
    return topology.links().stream().mapToInt(topology::latency).summaryStatistics();
  }
}
