package dev.switchgen.fabric.network;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import java.util.List;

/** The options that all networks have, in Java. {@link Networks} has the builders. */
public abstract class NetworkBuilder<B extends NetworkBuilder<B>>
    extends ChoiceBuilder<Architecture, B> {
  NetworkBuilder(Architecture architecture) {
    super(architecture);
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
