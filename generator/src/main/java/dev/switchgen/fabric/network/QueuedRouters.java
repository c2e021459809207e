package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Net;
import dev.switchgen.design.Width;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.network.Topology.Router;
import dev.switchgen.spec.Settings;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/** The input-queued router that is made for networks. */
final class QueuedRouters implements Routers {
  /** The cycles for which a packet waits for an adaptive channel alone. */
  private static final int PATIENCE = 4;

  private static final int EXIT_BEATS = 3;

  private final Lanes lanes;
  private final int staged;

  QueuedRouters(Lanes lanes, Settings settings) {
    this.lanes = lanes;
    staged = lanes.request().optimize() == Optimize.SPEED ? 1 : 0;
    for (Router router : lanes.routers()) {
      if (lanes.count(router) > Architecture.MOST_IN_ONE_SWITCH) {
        throw settings.stop(
            "router %d would have %d channels and endpoints, and %d is the most; use more and smaller routers"
                .formatted(router.number(), lanes.count(router), Architecture.MOST_IN_ONE_SWITCH));
      }
    }
  }

  @Override
  public int fullRateDepth(int latency) {
    return 2 * latency + 2 + staged;
  }

  @Override
  public int latency() {
    return 3 + 2 * staged;
  }

  @Override
  public int routerCycles() {
    return 1 + staged;
  }

  @Override
  public int linkCycles(int latency, int depth) {
    return latency;
  }

  @Override
  public List<Core.Parameter> parameters() {
    return List.of();
  }

  @Override
  public Instance instance(Router router, Net turns, Net yields) {
    return Instance.of("sg_router", "u_router" + router.number())
        .set("TURNS", Width.named(turns.text(), 0))
        .connect("yield_i", yields);
  }

  @Override
  public Cell bind(Cell network, UnaryOperator<Cell> sized) {
    boolean escapes = lanes.routes().escapes();
    return network
        .using(sized.apply(Cell.of("sg_router")).with("STAGED", staged))
        .using(
            Cell.of("sg_router_lane")
                .with("TREE", lanes.request().multicast())
                .with("PATIENCE", escapes ? PATIENCE : 0))
        .using(
            Cell.of("sg_router_output")
                .withBits(
                    "ATOMIC",
                    Integer.SIZE,
                    escapes ? Bits.number(lanes.channels(false)) : BigInteger.ZERO));
  }

  @Override
  public List<Memory> memories(int depth) {
    long used =
        lanes.routers().stream()
            .flatMap(router -> lanes.turns(router).stream())
            .filter(turns -> !turns.isEmpty())
            .count();
    return List.of(
        new Memory("link buffers", used, lanes.flitBits(), 1L << Bits.indexWidth(depth)),
        lanes.request().queues("output buffers", lanes.request().outputs(), EXIT_BEATS + staged));
  }

  @Override
  public Core describe(Core network) {
    return network
        .with(Trait.OPTIMIZED, lanes.request().optimize() != Optimize.BALANCED)
        .with(
            Trait.REORDERS,
            !lanes.request().ordered() && lanes.routes().vcs() > lanes.routes().turns().vcs());
  }
}
