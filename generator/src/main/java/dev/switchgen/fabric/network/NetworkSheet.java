package dev.switchgen.fabric.network;

import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.network.NetworkArchitecture.Layout;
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

  static Datasheet of(
      Layout layout, NetworkRoutes routes, List<Router> routers, int routerCycles, int linkCycles) {
    Topology topology = layout.topology();
    int endpoints = routers.stream().mapToInt(Router::endpoints).sum();
    double meanHops = Math.round(1000.0 * routes.tables().hops() / endpoints / endpoints) / 1000.0;
    return Datasheet.of(
            "%s, with `%s` routing.".formatted(layout.title(), Spelling.word(layout.routing())),
            wiring(topology))
        .fact("routers", "Routers", routers.size())
        .fact(
            "links", "Links between routers, each both ways", topology.graph().edgeSet().size() / 2)
        .fact("vcs", "Virtual channels of a link", routes.turns().vcs())
        .fact("diameter", "Diameter, in links", routes.tables().diameter())
        .fact("mean_hops", "Mean links on a shortest path, over all pairs of ports", meanHops)
        .fact(
            "bisection",
            "Beats a cycle from the lower half of the ports to the upper",
            bisection(topology, endpoints))
        .fact("router_cycles", "Cycles through a router", routerCycles)
        .fact("link_cycles", "Cycles across a link", linkCycles)
        .promise(
            "The latency above is between two ports of one router. Each hop adds a link and a router.")
        .promise("The channel dependency graph has no cycle, so the network cannot deadlock.")
        .promise("Flows share links, so an output that stops accepting holds up others in time.");
  }

  /** The minimum cut between the two halves of the endpoints, by their numbers. */
  private static long bisection(Topology topology, int endpoints) {
    Graph<Integer, DefaultWeightedEdge> flows =
        new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    flows.addVertex(LOWER_HALF);
    flows.addVertex(UPPER_HALF);
    topology
        .graph()
        .edgeSet()
        .forEach(link -> Graphs.addEdgeWithVertices(flows, link.from(), link.to(), 1));
    for (Router router : topology.routers()) {
      int lower = Math.max(0, Math.min(router.endpoints(), endpoints / 2 - router.first()));
      Graphs.addEdgeWithVertices(flows, LOWER_HALF, router.number(), lower);
      Graphs.addEdgeWithVertices(flows, router.number(), UPPER_HALF, router.endpoints() - lower);
    }
    return Math.round(new DinicMFImpl<>(flows).getMaximumFlowValue(LOWER_HALF, UPPER_HALF));
  }

  private static Wiring wiring(Topology topology) {
    Wiring wiring = new Wiring();
    List<Wiring.Node> nodes =
        topology.routers().stream()
            .map(
                r ->
                    wiring.add(
                        "r" + r.number(),
                        label(r),
                        r.endpoints() > 0 ? Role.MEMORY : Role.SWITCH,
                        r.column()))
            .toList();
    for (Link link : topology.graph().edgeSet()) {
      if (link.from() < link.to()) {
        wiring.connect(nodes.get(link.from()), nodes.get(link.to()));
      }
    }
    return wiring;
  }

  private static String label(Router router) {
    int last = router.first() + router.endpoints() - 1;
    String ports =
        router.endpoints() == 1 ? "\nport " + last : "\nports " + router.first() + ".." + last;
    return "router " + router.number() + (router.endpoints() == 0 ? "" : ports);
  }
}
