package dev.switchgen.fabric.network;

import dev.switchgen.fabric.Architecture;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.stream.Stream;

/** The options that all networks have. */
final class NetworkOptions {
  static final int MOST_ROUTERS = 8192;

  /** The sum over the routers of their links squared, which the deadlock check holds in memory. */
  static final int MOST_TURNS = 1_000_000;

  static final int MOST_VCS = 8;

  static final Types.Whole ROUTER_NUMBER = new Types.Whole(0, MOST_ROUTERS - 1);

  static final Option<Chosen<Architecture>> ROUTER =
      Option.choice("router", Architecture.CATALOG, "crossbar", "the switch inside each router");
  static final Option<Integer> VCS =
      Option.integer("vcs", 1, MOST_VCS, "virtual channels of each link")
          .derived("the fewest that cannot deadlock");
  static final Option<Integer> LINK_LATENCY =
      Option.integer("link_latency", 1, 64, "registers on each link, each way").orElse(1);
  static final Option<List<List<Integer>>> FAILED_LINKS =
      Option.list(
          "failed_links",
          new Types.ListOf<>(ROUTER_NUMBER),
          "links to route around, as in `[[0, 4]]`");
  static final Option<List<Integer>> FAILED_ROUTERS =
      Option.list("failed_routers", ROUTER_NUMBER, "routers without endpoints to route around");

  private NetworkOptions() {}

  /** A topology's own options, and then these. */
  static List<Option<?>> after(Option<?>... own) {
    return Stream.concat(
            Stream.of(own), Stream.of(ROUTER, VCS, LINK_LATENCY, FAILED_LINKS, FAILED_ROUTERS))
        .toList();
  }
}
