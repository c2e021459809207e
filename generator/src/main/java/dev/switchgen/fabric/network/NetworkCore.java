package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Slot;
import dev.switchgen.fabric.network.NetworkArchitecture.Layout;
import dev.switchgen.fabric.network.NetworkModel.Entry;
import dev.switchgen.fabric.network.NetworkModel.Node;
import dev.switchgen.fabric.network.NetworkModel.Wire;
import dev.switchgen.fabric.network.RouterModule.Size;
import dev.switchgen.fabric.network.Topology.Router;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Settings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns checked routes into a core: routers, their tables, and links. */
final class NetworkCore {
  private static final Slot LOADS = Slot.declared("sg_loads");

  private static final Slot ROUTE = Slot.declared("sg_route");

  /** The register behind a router's routing logic. */
  private static final int ROUTING_CYCLES = 1;

  private final CoreRequest request;
  private final Layout layout;
  private final NetworkRoutes routes;
  private final Ports ports;
  private final int vcs;
  private final int linkLatency;
  private final int nodeBits;
  private final List<Router> routers;
  private final List<RouterModule> modules = new ArrayList<>();

  NetworkCore(CoreRequest request, Layout layout, NetworkRoutes routes, Settings settings) {
    this.request = request;
    this.layout = layout;
    this.routes = routes;
    ports = routes.ports();
    vcs = routes.turns().vcs();
    linkLatency = settings.get(NetworkOptions.LINK_LATENCY);
    nodeBits = Bits.indexWidth(ports.topology().numbered());
    if (ports.routers().stream()
        .anyMatch(r -> r.endpoints() > 0 && ports.degree(r.number()) == 0)) {
      throw settings.stop(
          "all ports are on one router that has no link; use that architecture by itself");
    }
    routers = ports.routers().stream().filter(router -> ports.degree(router.number()) > 0).toList();
    Map<Size, List<Integer>> bySize =
        routers.stream()
            .collect(
                Collectors.groupingBy(
                    this::size,
                    LinkedHashMap::new,
                    Collectors.mapping(Router::number, Collectors.toList())));
    bySize.forEach(
        (size, same) ->
            modules.add(RouterModule.of(size, same, routes, beatBits(), request, settings)));
  }

  Core core() {
    List<Core.Parameter> offered =
        modules.get(0).core().parameters().stream()
            .filter(
                parameter ->
                    modules.stream().allMatch(m -> m.core().parameters().contains(parameter)))
            .toList();
    List<Node> nodes = routers.stream().map(this::node).toList();
    List<Wire> wires = wires();
    boolean adapts =
        layout.routing() != Routing.DETERMINISTIC && layout.routing() != Routing.VALIANT;
    // A link's buffer covers the round trip of a beat and its credit.
    int linkDepth = linkLatency == 1 ? 4 : 2 * linkLatency + 3;
    Cell cell =
        Cell.of(
                "sg_router_network",
                new NetworkModel(
                    request.inputs(),
                    request.outputs(),
                    nodeBits,
                    vcs,
                    linkLatency,
                    linkDepth,
                    offered,
                    nodes,
                    wires))
            .bind(ROUTE, layout.route())
            .using(Cell.of("sg_route_stage").with("SEQUENTIAL", layout.sequential()))
            .bind(LOADS, Cell.of(adapts ? "sg_link_loads" : "sg_no_loads"));
    for (int m = 0; m < modules.size(); m++) {
      cell =
          cell.using(
              "sg_network_router" + m,
              modules.get(m).cell(offered, masks(), request.priorities(), modules.size() == 1));
    }
    List<Memory> memories =
        Stream.concat(
                nodes.stream()
                    .flatMap(node -> modules.get(node.module()).core().memories().stream()),
                Stream.of(
                    new Memory(
                        "link buffers", (long) vcs * wires.size(), beatBits() + 1, linkDepth)))
            .toList();
    int routerCycles =
        ROUTING_CYCLES
            + modules.stream()
                .filter(m -> m.size().endpoints() > 0)
                .mapToInt(m -> m.core().latency())
                .min()
                .orElseThrow();
    int linkCycles = linkLatency + QueuePolicy.fifoLatency(linkDepth);
    Core core =
        Core.of(
                cell,
                routerCycles,
                memories,
                NetworkSheet.of(layout, routes, routers, routerCycles, linkCycles))
            .withSpeedup(modules.get(0).core().speedup())
            .withPatience(modules.stream().mapToInt(m -> m.core().patience()).max().orElseThrow())
            .with(Trait.COUPLES_OUTPUTS)
            .with(Trait.PRIORITIES)
            .with(Trait.REORDERS, layout.routing() != Routing.DETERMINISTIC);
    for (Trait trait :
        List.of(Trait.MAY_STARVE, Trait.OPTIMIZED, Trait.WHOLE_PACKETS, Trait.SIMULATION_ONLY)) {
      core = core.with(trait, modules.stream().anyMatch(module -> module.core().has(trait)));
    }
    for (Core.Parameter parameter : offered) {
      core =
          core.parameter(
              new Core.Parameter(
                  parameter.name(),
                  parameter.value(),
                  "in each router: " + parameter.meaning(),
                  parameter.limits()));
    }
    return core;
  }

  private int beatBits() {
    return 2 * nodeBits + request.prioBits() + request.payloadBits();
  }

  /** CLOS AD has a second mask in each entry, of the links that a detour may take. */
  private int masks() {
    return layout.routing() == Routing.CLOS_AD ? 2 : 1;
  }

  private Size size(Router router) {
    int number = router.number();
    int degree = ports.degree(number);
    int widest =
        routes.tables().of(number).stream()
            .mapToInt(range -> range.links().cardinality())
            .max()
            .orElse(1);
    int firstTier =
        (int)
            IntStream.range(0, degree).filter(port -> ports.link(number, port).tier() == 0).count();
    boolean anyLink = layout.routing() == Routing.MIN_AD || layout.routing() == Routing.CLOS_AD;
    return new Size(
        degree,
        vcs,
        router.endpoints(),
        anyLink ? degree : widest > 1 ? Math.max(1, firstTier) : 1);
  }

  private Node node(Router router) {
    int number = router.number();
    Size size = size(router);
    int module = modules.stream().map(RouterModule::size).toList().indexOf(size);
    List<Entry> table = new ArrayList<>();
    routes
        .tables()
        .of(number)
        .forEach(range -> table.add(new Entry(range.last(), hex(masks(number, range.links())))));
    while (table.size() < modules.get(module).entries()) {
      table.add(table.get(table.size() - 1));
    }
    List<String> turns =
        IntStream.range(0, size.ports())
            .mapToObj(input -> hex(routes.turns().from(number, Math.min(input, size.channels()))))
            .toList();
    int first = router.span() > 0 ? router.first() : number % (1 << nodeBits);
    return new Node(
        number,
        module,
        modules.get(module).core().has(Trait.PRIORITIES),
        first,
        router.endpoints(),
        size.channels(),
        size.ports(),
        masks() * size.links(),
        table,
        turns);
  }

  /**
   * A detour stays below the common ancestor: it keeps off dimensions above the first that differs.
   */
  private BitSet masks(int router, BitSet direct) {
    BitSet masks = (BitSet) direct.clone();
    for (int port = 0; port < ports.degree(router) && masks() == 2 && !direct.isEmpty(); port++) {
      boolean below =
          ports.link(router, port).tier() >= ports.link(router, direct.nextSetBit(0)).tier();
      masks.set(ports.degree(router) + port, below && !direct.get(port));
    }
    return masks;
  }

  private List<Wire> wires() {
    List<Wire> wires = new ArrayList<>();
    for (Router router : routers) {
      int from = router.number();
      for (int port = 0; port < ports.degree(from); port++) {
        wires.add(
            new Wire(
                from, port * vcs, ports.neighbour(from, port), ports.farPort(from, port) * vcs));
      }
    }
    return wires;
  }

  private static String hex(BitSet bits) {
    return bits.stream()
        .mapToObj(BigInteger.ONE::shiftLeft)
        .reduce(BigInteger.ZERO, BigInteger::or)
        .toString(16);
  }
}
