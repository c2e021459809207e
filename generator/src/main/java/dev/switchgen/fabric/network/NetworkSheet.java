package dev.switchgen.fabric.network;

import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.network.Topology.Link;
import dev.switchgen.fabric.network.Topology.Router;
import dev.switchgen.spec.Spelling;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** A network's datasheet. */
final class NetworkSheet {
  private static final int LOWER_HALF = -1;
  private static final int UPPER_HALF = -2;

  private NetworkSheet() {}

  static Datasheet of(Lanes lanes, int routerCycles, int linkCycles) {
    Layout layout = lanes.layout();
    NetworkRoutes routes = lanes.routes();
    List<Router> routers = lanes.routers();
    Topology topology = layout.topology();
    int endpoints = routers.stream().mapToInt(Router::endpoints).sum();
    double meanHops =
        Math.round(1000.0 * routes.shortest().hops() / endpoints / endpoints) / 1000.0;
    return Datasheet.of(
            "%s, with `%s` routing.".formatted(layout.title(), Spelling.word(routes.routing())),
            wiring(topology))
        .fact("routers", "Routers", routers.size())
        .fact(
            "links",
            "Links between routers; one that runs both ways counts once",
            topology.graph().edgeSet().size() / 2)
        .fact("vcs", "Virtual channels of a link", lanes.vcs())
        .fact("diameter", "Diameter, in links", routes.shortest().diameter())
        .fact("mean_hops", "Mean links on a shortest path, over all pairs of ports", meanHops)
        .fact(
            "bisection",
            "Beats a cycle from the lower half of the ports to the upper",
            bisection(topology, endpoints))
        .fact("router_cycles", "Cycles for each further router", routerCycles)
        .fact("link_cycles", "Cycles across the shortest link", linkCycles)
        .promise(
            "The latency above is between the nearest ports. Each further hop adds a link and a router.")
        .promise(
            "The dependencies among the %schannels have no cycle, so the network cannot deadlock."
                .formatted(routes.escapes() ? "escape " : ""))
        .promises(
            lanes.request().multicast()
                ? List.of(
                    "A multicast packet crosses each link once. Where its tree forks, the branches get it one after another.")
                : List.of())
        .promises(
            routes.writable()
                ? List.of("Rewrite the tables only while no packet is in the network.")
                : List.of())
        .promise("Flows share links, so an output that stops accepting holds up others in time.");
  }

  /** The minimum cut between the two halves of the endpoints, by their numbers. */
  private static long bisection(Topology topology, int endpoints) {
    Graph<Integer, DefaultWeightedEdge> flows =
        new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    flows.addVertex(LOWER_HALF);
    flows.addVertex(UPPER_HALF);
    topology.links().forEach(link -> Graphs.addEdgeWithVertices(flows, link.from(), link.to(), 1));
    for (Router router : topology.routers()) {
      int lower = Math.max(0, Math.min(router.sources(), endpoints / 2 - router.firstSource()));
      int upper =
          Math.max(
              0, Math.min(router.endpoints(), router.first() + router.endpoints() - endpoints / 2));
      Graphs.addEdgeWithVertices(flows, LOWER_HALF, router.number(), lower);
      Graphs.addEdgeWithVertices(flows, router.number(), UPPER_HALF, upper);
    }
    return Math.round(new DinicMFImpl<>(flows).getMaximumFlowValue(LOWER_HALF, UPPER_HALF));
  }

  private static Wiring wiring(Topology topology) {
    Wiring wiring = Wiring.map();
    List<Wiring.Node> nodes =
        topology.routers().stream()
            .map(
                r ->
                    wiring.add(
                        "r" + r.number(),
                        label(r),
                        r.locals() > 0 ? Role.MEMORY : Role.SWITCH,
                        r.column()))
            .toList();
    topology.routers().forEach(r -> wiring.holds(nodes.get(r.number()), "u_router" + r.number()));
    for (Link link : topology.links()) {
      if (link.from() < link.to()
          || topology.between(link.to(), link.from()).stream()
              .anyMatch(back -> back.cable() == link.cable() && !topology.wired(back))) {
        wiring.connect(nodes.get(link.from()), nodes.get(link.to()));
      }
    }
    return wiring;
  }

  private static String label(Router router) {
    int first = router.endpoints() > 0 ? router.first() : router.firstSource();
    int last = first + router.locals() - 1;
    String ports = first == last ? "\nport " + last : "\nports " + first + ".." + last;
    return "router " + router.number() + (router.locals() == 0 ? "" : ports);
  }
}
