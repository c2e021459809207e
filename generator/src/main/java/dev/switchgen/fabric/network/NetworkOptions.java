package dev.switchgen.fabric.network;

import dev.switchgen.fabric.Architecture;
import dev.switchgen.spec.Blocks;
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
  static final int MOST_LATENCY = 64;

  static final Types.Whole ROUTER_NUMBER = new Types.Whole(0, MOST_ROUTERS - 1);

  static final Option<Routing> ROUTING =
      Option.word(
          "routing",
          Routing.DETERMINISTIC,
          "how a packet finds its way; each topology takes some of these");
  static final Option<List<List<Integer>>> ROUTES =
      Option.list(
              "routes",
              new Types.ListOf<>(ROUTER_NUMBER),
              "routes of your own, each `[at, to, next]` in routers; the others stay")
          .onlyWith("routing = deterministic or yx");
  static final Option<Boolean> WRITABLE =
      Option.flag("writable", false, "software can rewrite the routers' tables")
          .onlyWith("routing = deterministic or yx");
  static final Option<Integer> LOAD_BITS =
      Option.integer(
              "load_bits", 1, 6, "the precision with which adaptive routing knows a link's load")
          .derived("3; but 6, which is exact, with another `router` or with sequential decisions")
          .onlyWith("a routing that compares loads");
  static final Option<Integer> PRECOMPUTE =
      Option.integer(
              "precompute",
              0,
              2,
              "cycles by which the loads, or a folded Clos's choice, are worked out ahead")
          .derived("1, or 0 with sequential decisions")
          .onlyWith("a routing that compares loads, and is not sequential");
  static final Option<Chosen<Architecture>> ROUTER =
      Option.of(
              "router",
              new Blocks.OneOf<>(Architecture.CATALOG),
              "a switch to put inside each router")
          .derived("an input-queued router that is made for networks");
  static final Option<Integer> VCS =
      Option.integer("vcs", 1, MOST_VCS, "virtual channels of each link, in each virtual network")
          .derived("the fewest that cannot deadlock");
  static final Option<Integer> LINK_DEPTH =
      Option.depth("link_depth", 1, 1024, "beats in the buffer of each virtual channel")
          .derived(
              "what the longest link needs for its full rate; at least 8 in the default router, unless optimize = area; and a multicast packet of up to 32");
  static final Option<Integer> LINK_LATENCY =
      Option.integer("link_latency", 1, MOST_LATENCY, "registers on each link, each way").orElse(1);
  static final Option<List<List<Integer>>> LINK_LATENCIES =
      Option.list(
          "link_latencies",
          new Types.ListOf<>(ROUTER_NUMBER),
          "links that differ from that, each `[router, router, registers]`");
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
            Stream.of(own),
            Stream.of(
                ROUTING,
                ROUTES,
                WRITABLE,
                LOAD_BITS,
                PRECOMPUTE,
                ROUTER,
                VCS,
                LINK_DEPTH,
                LINK_LATENCY,
                LINK_LATENCIES,
                FAILED_LINKS,
                FAILED_ROUTERS))
        .toList();
  }
}
