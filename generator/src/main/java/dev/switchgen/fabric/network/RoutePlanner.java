package dev.switchgen.fabric.network;

import static dev.switchgen.fabric.network.NetworkOptions.ROUTING;
import static dev.switchgen.fabric.network.NetworkOptions.VCS;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routes a layout as the description asks, and reports what cannot work. */
final class RoutePlanner {
  private static final int MOST_WRITABLE_ROUTERS = 256;
  private static final int MOST_WRITABLE_LINKS = 16;

  private final Layout layout;
  private final CoreRequest request;
  private final Settings settings;
  private final Routing routing;
  private final boolean writable;
  private final boolean damaged;
  private final Ports ports;

  RoutePlanner(Layout layout, CoreRequest request, Settings settings) {
    this.layout = layout;
    this.request = request;
    this.settings = settings;
    routing = settings.get(ROUTING);
    if (routing != Routing.DETERMINISTIC && !layout.routings().contains(routing)) {
      throw settings.stop(
          ROUTING,
          "%s is for another topology; use %s",
          Spelling.word(routing),
          Spelling.oneOf(
              Stream.concat(Stream.of(Routing.DETERMINISTIC), layout.routings().stream())
                  .map(Spelling::word)
                  .toList()));
    } else if (!routing.keepsOrder() && request.ordered()) {
      settings.error(
          ROUTING,
          "%s lets packets overtake; add `ordered = false;` to the fabric",
          Spelling.word(routing));
    }
    writable = routing.keepsOrder() && settings.get(NetworkOptions.WRITABLE);
    LinkEdits.lengthen(layout.topology(), settings);
    damaged = LinkEdits.fail(layout.topology(), writable, settings);
    ports = new Ports(layout.topology());
  }

  NetworkRoutes plan() {
    Guide usual = damaged ? layout.guideAround() : layout.guide();
    boolean torus = !damaged && layout.topology().links().stream().anyMatch(Topology.Link::wraps);
    Turns.Rule rule = torus ? Rules.DATELINE : Rules.OUT_OF_ORDER;
    if (routing.keepsOrder()) {
      return fixed(routing == Routing.YX ? Guide.LAST : usual, rule);
    } else if (routing.twoPhase()) {
      return twoPhases(tables(usual), rule);
    } else if (routing == Routing.O1TURN) {
      List<Tables> both = List.of(tables(Guide.FIRST), tables(Guide.LAST));
      Turns first = fewest(both.get(0), rule);
      return routes(
          both,
          first.beside(fewest(both.get(1), rule), Turns.Change.NEVER),
          first.vcs(),
          "each order of the dimensions");
    } else if (routing == Routing.ODD_EVEN) {
      if (torus || damaged || layout.grid().size() != 3) {
        throw settings.stop(
            ROUTING, "odd_even needs a whole mesh of two dimensions, without wrap; use adaptive");
      }
      return checked(tables(Guide.ODD_EVEN), Rules.oddEven(ports));
    } else if (routing == Routing.ADAPTIVE && layout.family() == Layout.Family.MESH) {
      return escaping(tables(usual), rule);
    }
    return checked(
        tables(Guide.ALL),
        layout.family() == Layout.Family.FLAT ? Rules.EVERY_HOP : Rules.OUT_OF_ORDER);
  }

  private NetworkRoutes fixed(Guide usual, Turns.Rule rule) {
    OwnRoutes own = new OwnRoutes(ports, settings);
    Guide guide = own.before(usual);
    Tables tables = tables(request.multicast() ? guide.single() : guide);
    own.check(ports, tables);
    return writable ? rewritable(tables) : checked(tables, own.any() ? Rules.OUT_OF_ORDER : rule);
  }

  /** The hardware has every turn that cannot close a cycle, so no table can make it deadlock. */
  private NetworkRoutes rewritable(Tables tables) {
    if (settings.isSet(NetworkOptions.ROUTER)
        || ports.size() > MOST_WRITABLE_ROUTERS
        || IntStream.range(0, ports.size())
            .anyMatch(router -> ports.degree(router) > MOST_WRITABLE_LINKS)) {
      throw settings.stop(
          NetworkOptions.WRITABLE,
          "writable tables need the default router, at most %d of them, and at most %d links on each",
          MOST_WRITABLE_ROUTERS,
          MOST_WRITABLE_LINKS);
    }
    int vcs = settings.getOr(VCS, 2);
    Turns used = Turns.of(ports, tables, vcs, Rules.OUT_OF_ORDER);
    if (used.cramped()) {
      throw settings.stop(
          VCS,
          "%s; raise vcs above %d, which changes the hardware",
          used.cycle()
              .map(RoutePlanner::deadlock)
              .orElse("these routes take turns that writable tables do not have"),
          vcs);
    }
    return new NetworkRoutes(
        ports,
        routing,
        List.of(tables),
        Turns.allowedBy(ports, vcs, Rules.OUT_OF_ORDER),
        0,
        vcs,
        false,
        true);
  }

  private NetworkRoutes twoPhases(Tables tables, Turns.Rule rule) {
    if (damaged) {
      throw settings.stop(
          "two-phase routing needs every link; with failures use deterministic or min_ad");
    }
    Turns second = fewest(tables, rule);
    boolean climbs = routing == Routing.CLOS_AD;
    Turns first = climbs ? Turns.climbing(ports) : second;
    return routes(
        climbs ? List.of(tables, new Tables(ports, Guide.DETOURS)) : List.of(tables),
        first.beside(second, Turns.Change.TO_SECOND),
        first.vcs(),
        "each phase");
  }

  /** Only the escape channels need be free of cycles. */
  private NetworkRoutes escaping(Tables escape, Turns.Rule rule) {
    Tables any = new Tables(ports, Guide.ALL);
    Turns safe = fewest(escape, rule);
    int vcs = settings.getOr(VCS, safe.vcs() + 1);
    if (settings.isSet(NetworkOptions.ROUTER)) {
      throw settings.stop(
          NetworkOptions.ROUTER, "only the default router can take an escape channel; remove this");
    } else if (vcs <= safe.vcs()) {
      throw settings.stop(
          VCS,
          "the escape takes %d of the channels; use vcs = %d or more",
          safe.vcs(),
          safe.vcs() + 1);
    }
    Turns turns = safe.beside(Turns.of(ports, any, 1, rule), Turns.Change.TO_FIRST);
    return new NetworkRoutes(
        ports, routing, List.of(escape, any), turns, safe.vcs(), vcs, true, false);
  }

  private Tables tables(Guide guide) {
    Tables tables = new Tables(ports, guide);
    if (!tables.unreachable().isEmpty()) {
      throw settings.stop(
          tables.unreachable().get(0) + (damaged ? " with these failures" : "; add a link"));
    }
    return tables;
  }

  private NetworkRoutes checked(Tables tables, Turns.Rule rule) {
    Turns turns = fewest(tables, rule);
    int given = settings.getOr(VCS, turns.vcs());
    if (given < turns.vcs()) {
      throw settings.stop(
          VCS,
          "%s; %d virtual channels break it: use vcs = %2$d",
          deadlock(Turns.of(ports, tables, given, rule).cycle().orElseThrow()),
          turns.vcs());
    }
    return routes(List.of(tables), turns, 0, "freedom from deadlock");
  }

  private NetworkRoutes routes(List<Tables> tables, Turns turns, int firstClasses, String purpose) {
    int vcs = settings.getOr(VCS, turns.vcs());
    if (vcs % turns.vcs() != 0 || vcs > NetworkOptions.MOST_VCS) {
      throw settings.stop(
          VCS,
          "these routes need %d classes of channels, for %s; use a multiple of that, up to %d",
          turns.vcs(),
          purpose,
          NetworkOptions.MOST_VCS);
    }
    return new NetworkRoutes(ports, routing, tables, turns, firstClasses, vcs, false, false);
  }

  /** The turns on as few channels as have no cycle. */
  private Turns fewest(Tables tables, Turns.Rule rule) {
    for (int vcs = 1; ; vcs++) {
      Turns turns = Turns.of(ports, tables, vcs, rule);
      Optional<List<Integer>> cycle = turns.cycle();
      if (cycle.isEmpty()) {
        return turns;
      } else if (vcs == NetworkOptions.MOST_VCS) {
        throw settings.stop(VCS, "%s, even with %d virtual channels", deadlock(cycle.get()), vcs);
      }
    }
  }

  private static String deadlock(List<Integer> cycle) {
    return cycle.stream()
        .map(Object::toString)
        .collect(Collectors.joining(" -> ", "packets can deadlock round the routers ", ""));
  }
}
