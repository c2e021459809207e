package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code network} architecture: any graph of routers. */
public final class GraphArchitecture extends NetworkArchitecture {
  static final Option<List<List<Integer>>> LINKS =
      Option.list(
              "links",
              new Types.ListOf<>(NetworkOptions.ROUTER_NUMBER),
              "pairs of routers, each joined both ways")
          .derived("`[[0, 1]]`, or none with one_way_links");
  static final Option<List<List<Integer>>> ONE_WAY_LINKS =
      Option.list(
          "one_way_links",
          new Types.ListOf<>(NetworkOptions.ROUTER_NUMBER),
          "pairs of routers, each joined from the first to the second");
  static final Option<List<Integer>> ENDPOINTS =
      Option.list("endpoints", new Types.Whole(0, 255), "how many ports each router has, in order")
          .derived("the same on all, as far as they go");

  @Override
  public String keyword() {
    return "network";
  }

  @Override
  public String summary() {
    return "any graph of routers, from a list of links";
  }

  @Override
  public List<Option<?>> options() {
    return NetworkOptions.after(LINKS, ONE_WAY_LINKS, ENDPOINTS);
  }

  @Override
  Layout layout(int endpoints, Settings settings) {
    List<List<Integer>> oneWay = settings.find(ONE_WAY_LINKS).orElse(List.of());
    List<List<Integer>> links =
        settings.getOr(LINKS, oneWay.isEmpty() ? List.of(List.of(0, 1)) : List.of());
    List<List<Integer>> all = Stream.concat(links.stream(), oneWay.stream()).toList();
    Predicate<List<Integer>> wrong = ends -> ends.size() != 2 || ends.get(0).equals(ends.get(1));
    if (all.isEmpty() || all.stream().anyMatch(wrong)) {
      throw settings.stop(
          oneWay.stream().anyMatch(wrong) ? ONE_WAY_LINKS : LINKS,
          "each link is two different routers, as in [[0, 1], [1, 2]]");
    }
    int routers = 1 + all.stream().flatMap(List::stream).mapToInt(n -> n).max().orElseThrow();
    int each = Bits.ceilDiv(endpoints, routers);
    List<Integer> counts =
        settings.getOr(
            ENDPOINTS,
            IntStream.range(0, routers)
                .mapToObj(r -> Math.max(0, Math.min(each, endpoints - r * each)))
                .toList());
    if (counts.size() != routers || counts.stream().mapToInt(n -> n).sum() != endpoints) {
      throw settings.stop(
          ENDPOINTS,
          "give a count for each of the %d routers, adding up to %d",
          routers,
          endpoints);
    }
    Topology topology = new Topology(endpoints, settings);
    int rows = root(routers, 2);
    for (int router = 0; router < routers; router++) {
      topology.addRouter(counts.get(router), router / rows);
    }
    links.forEach(ends -> topology.addCable(ends.get(0), ends.get(1), 0, 0, 0, false));
    oneWay.forEach(ends -> topology.addOneWay(ends.get(0), ends.get(1)));
    return Layout.of("A network", topology, Guide.ALL, Layout.Family.OTHER, List.of());
  }
}
