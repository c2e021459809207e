package dev.switchgen.fabric.network;

import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Site;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The routes that the user lists. Several for one pair of routers are alternatives, of which a hash
 * picks one.
 */
final class OwnRoutes {
  private record Pair(int at, int to) {}

  private final Map<Pair, BitSet> listed = new HashMap<>();
  private final Settings settings;

  OwnRoutes(Ports ports, Settings settings) {
    this.settings = settings;
    List<List<Integer>> routes = settings.find(NetworkOptions.ROUTES).orElse(List.of());
    for (int i = 0; i < routes.size(); i++) {
      List<Integer> route = routes.get(i);
      Site site = settings.site(NetworkOptions.ROUTES).at(i);
      if (route.size() != 3
          || Collections.max(route) >= ports.size()
          || route.get(0).equals(route.get(1))) {
        site.error(
            "a route is a router, another that packets go to, and the next on their way; the routers are 0 to "
                + (ports.size() - 1));
        continue;
      }
      BitSet links = ports.where(route.get(0), link -> link.to() == route.get(2));
      if (links.isEmpty()) {
        site.error(
            "no link leads from router %d to router %d".formatted(route.get(0), route.get(2)));
      } else if (ports.routers().get(route.get(1)).span() == 0) {
        site.error("router %d has no output, so no packet goes to it".formatted(route.get(1)));
      } else {
        listed
            .computeIfAbsent(new Pair(route.get(0), route.get(1)), pair -> new BitSet())
            .or(links);
      }
    }
  }

  boolean any() {
    return !listed.isEmpty();
  }

  /** These routes, and a guide's for the rest. */
  Guide before(Guide usual) {
    return !any()
        ? usual
        : (ports, router, target, distances) -> {
          BitSet own = listed.get(new Pair(router, target));
          return own == null ? usual.links(ports, router, target, distances) : own;
        };
  }

  /** Refuses tables in which a packet can go round in a circle, or into a dead end. */
  void check(Ports ports, Tables tables) {
    Set<Pair> arrive = new HashSet<>();
    listed.keySet().stream()
        .sorted(Comparator.comparingInt(Pair::to).thenComparingInt(Pair::at))
        .forEach(pair -> walk(ports, tables, pair, arrive, new LinkedHashSet<>()));
  }

  private void walk(Ports ports, Tables tables, Pair pair, Set<Pair> arrive, Set<Integer> path) {
    if (pair.at() == pair.to() || arrive.contains(pair)) {
      return;
    }
    BitSet links = tables.links(pair.at(), ports.routers().get(pair.to()).first());
    if (path.contains(pair.at()) || links.isEmpty()) {
      String way =
          Stream.concat(path.stream(), Stream.of(pair.at()))
              .map(Object::toString)
              .collect(Collectors.joining(" -> "));
      throw settings.stop(
          NetworkOptions.ROUTES, "packets for router %d never arrive: %s", pair.to(), way);
    }
    path.add(pair.at());
    links.stream()
        .forEach(
            port ->
                walk(
                    ports,
                    tables,
                    new Pair(ports.neighbour(pair.at(), port), pair.to()),
                    arrive,
                    path));
    path.remove(pair.at());
    arrive.add(pair);
  }
}
