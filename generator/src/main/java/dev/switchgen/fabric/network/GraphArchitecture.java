package dev.switchgen.fabric.network;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code network} architecture: any graph of routers. */
public final class GraphArchitecture extends NetworkArchitecture {
  static final Option<List<List<Integer>>> LINKS =
      Option.list(
              "links",
              new Types.ListOf<>(NetworkOptions.ROUTER_NUMBER),
              "pairs of routers, each joined both ways")
          .orElse(List.of(List.of(0, 1)));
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
    return NetworkOptions.after(LINKS, ENDPOINTS);
  }

  @Override
  Layout layout(int endpoints, CoreRequest request, Settings settings) {
    List<List<Integer>> links = settings.get(LINKS);
    if (links.isEmpty()
        || links.stream().anyMatch(ends -> ends.size() != 2 || ends.get(0).equals(ends.get(1)))) {
      throw settings.stop(LINKS, "each link is two different routers, as in [[0, 1], [1, 2]]");
    }
    int routers = 1 + links.stream().flatMap(List::stream).mapToInt(n -> n).max().orElseThrow();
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
    return Layout.deterministic("A network", topology, true);
  }
}
