package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The cells that choose a packet's next hop, set up for a routing. */
final class RouteCells {
  private static final Slot LOADS = Slot.declared("sg_loads");
  private static final Slot ROUTE = Slot.declared("sg_route");
  private static final String HOP = "sg_next_hop";
  private static final int EXACT = 6;
  private static final int USUAL_BITS = 3;
  private static final int USUAL_SAMPLES = 2;

  private final Lanes lanes;
  private final NetworkRoutes routes;
  private final Settings settings;
  private final boolean upward;
  private final boolean sequential;
  private final int loadBits;
  private final int ahead;

  RouteCells(Lanes lanes, Settings settings) {
    this.lanes = lanes;
    this.settings = settings;
    routes = lanes.routes();
    Routing routing = routes.routing();
    upward = routing == Routing.ADAPTIVE && !routes.escapes();
    sequential =
        routing == Routing.UGAL_S
            || routing == Routing.CLOS_AD
            || (upward && settings.get(FoldedClosArchitecture.ALLOCATOR) == Allocator.SEQUENTIAL);
    boolean coarse = routing.weighsLoads() && !sequential;
    loadBits =
        coarse
            ? settings.getOr(
                NetworkOptions.LOAD_BITS,
                settings.isSet(NetworkOptions.ROUTER) ? EXACT : USUAL_BITS)
            : sequential ? EXACT : 1;
    ahead = coarse ? settings.getOr(NetworkOptions.PRECOMPUTE, 1) : 0;
  }

  int loadBits() {
    return loadBits;
  }

  /** A network's cell with these below it. */
  Cell bind(Cell network, int depth) {
    boolean fixed = lanes.request().ordered() || settings.isSet(NetworkOptions.ROUTER);
    Cell hop =
        Cell.of(lanes.request().multicast() ? "sg_tree_hop" : HOP)
            .with("COPIES", fixed && !routes.escapes() ? routes.vcs() / routes.turns().vcs() : 1)
            .with("CLASSES", routes.turns().vcs());
    Cell counted =
        network.bind(LOADS, routes.routing().weighsLoads() ? loads(depth) : Cell.of("sg_no_loads"));
    return lanes.request().multicast()
        ? counted.using(HOP, hop)
        : counted
            .using(hop.with("MASKS", routes.tables().size()).with("SEQUENTIAL", sequential))
            .bind(ROUTE, route());
  }

  /** The levels of an imprecise load divide up the buffers of a link. */
  private Cell loads(int depth) {
    int places = Bits.clog2((long) depth * routes.vcs());
    Cell loads =
        Cell.of("sg_link_loads")
            .with("SHIFT", loadBits == EXACT ? 0 : Math.max(0, places - loadBits))
            .with("AHEAD", upward ? 0 : ahead);
    int most =
        lanes.vcs() * depth
            + 4 * lanes.routers().stream().mapToInt(lanes::count).max().orElseThrow();
    return settings.isSet(NetworkOptions.ROUTER)
        ? loads
        : loads.with("COUNT_W", Math.max(loadBits + 1, Bits.clog2(most + 1L)));
  }

  private Cell route() {
    Routing routing = routes.routing();
    if (routing.keepsOrder()) {
      return Cell.of("sg_hashed_route");
    } else if (routing.twoPhase()) {
      return detours(routing);
    } else if (routing == Routing.O1TURN) {
      return marked(Cell.of("sg_o1turn_route"), "FIRST", true);
    }
    Cell adaptive = marked(Cell.of("sg_adaptive_route"), "FIRST", true);
    return !upward
        ? adaptive
        : adaptive
            .with("AHEAD", ahead)
            .with(
                "SAMPLES",
                settings.getOr(
                    FoldedClosArchitecture.SAMPLES,
                    settings.isSet(FoldedClosArchitecture.ALLOCATOR) ? 0 : USUAL_SAMPLES));
  }

  private Cell detours(Routing routing) {
    int networks = lanes.request().networks();
    Cell cell =
        marked(marked(Cell.of("sg_detour_route"), "FIRST", true), "SECOND", false)
            .withWord(
                "METHOD",
                routing == Routing.VALIANT ? "val" : routing == Routing.CLOS_AD ? "clos" : "ugal")
            .with("ENDPOINTS", (long) routes.ports().topology().numbered() * networks);
    List<Integer> grid = lanes.layout().grid();
    return lanes.layout().family() != Layout.Family.FLAT
        ? cell
        : cell.with("ARITY", grid.get(0))
            .with("DIMENSIONS", grid.size() - 1L)
            .with("CONCENTRATION", (long) grid.get(grid.size() - 1) * networks)
            .with("BYPASS", lanes.bypasses().channels() > 0);
  }

  private Cell marked(Cell cell, String parameter, boolean first) {
    return cell.withBits(parameter, Integer.SIZE, Bits.number(lanes.channels(first)));
  }
}
