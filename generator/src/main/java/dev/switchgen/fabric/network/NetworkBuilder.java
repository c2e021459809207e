package dev.switchgen.fabric.network;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The options that all networks have, in Java. {@link Networks} has the builders. */
public abstract class NetworkBuilder<B extends NetworkBuilder<B>>
    extends ChoiceBuilder<Architecture, B> {
  NetworkBuilder(Architecture architecture) {
    super(architecture);
  }

  public B routing(Routing routing) {
    return set(NetworkOptions.ROUTING, routing);
  }

  /** Each is a router, a destination's router, and the router to go on to. */
  public final B routes(int[]... routes) {
    return set(NetworkOptions.ROUTES, List.of(routes));
  }

  /**
   * The same from a function, which is asked for every pair of so many routers. It gives the next
   * router, or a negative number to leave the route as it is.
   */
  public final B routes(int routers, IntBinaryOperator next) {
    return routes(
        IntStream.range(0, routers * routers)
            .filter(pair -> pair / routers != pair % routers)
            .mapToObj(
                pair ->
                    new int[] {
                      pair / routers,
                      pair % routers,
                      next.applyAsInt(pair / routers, pair % routers)
                    })
            .filter(route -> route[2] >= 0)
            .toArray(int[][]::new));
  }

  public final B writable(boolean bySoftware) {
    return set(NetworkOptions.WRITABLE, bySoftware);
  }

  public final B loadBits(int bits) {
    return set(NetworkOptions.LOAD_BITS, bits);
  }

  public final B precompute(int cycles) {
    return set(NetworkOptions.PRECOMPUTE, cycles);
  }

  public final B linkDepth(int beats) {
    return set(NetworkOptions.LINK_DEPTH, beats);
  }

  /** Each is the two routers that a link joins, and its registers. */
  public final B linkLatencies(int[]... links) {
    return set(NetworkOptions.LINK_LATENCIES, List.of(links));
  }

  public final B router(ChoiceBuilder<Architecture, ?> architecture) {
    return set(NetworkOptions.ROUTER, architecture);
  }

  public final B vcs(int channels) {
    return set(NetworkOptions.VCS, channels);
  }

  public final B linkLatency(int registers) {
    return set(NetworkOptions.LINK_LATENCY, registers);
  }

  /** Each is the two routers that a link joins. */
  public final B failedLinks(int[]... links) {
    return set(NetworkOptions.FAILED_LINKS, List.of(links));
  }

  public final B failedRouters(int... routers) {
    return set(NetworkOptions.FAILED_ROUTERS, routers);
  }
}
