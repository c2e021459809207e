package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * The {@code dragonfly} architecture: Kim, Dally, Scott and Abts, "Technology-driven,
 * highly-scalable dragonfly topology", 2008.
 */
public final class DragonflyArchitecture extends NetworkArchitecture {
  private static final int LOCAL = 0;
  private static final int GLOBAL = 1;

  static final Option<Integer> GROUP_SIZE =
      Option.integer("group_size", 1, 64, "routers in a group, each with a link to all the others")
          .derived("twice the concentration");
  static final Option<Integer> GLOBAL_LINKS =
      Option.integer("global_links", 1, 64, "the most links from a router to other groups")
          .derived("what the groups need");
  static final Option<Integer> CONCENTRATION =
      Option.integer("concentration", 1, 128, "endpoints of a router")
          .derived("the least that fits with as many global links");

  @Override
  public String keyword() {
    return "dragonfly";
  }

  @Override
  public String summary() {
    return "groups of routers, with one long link between each two groups";
  }

  @Override
  public List<Option<?>> options() {
    return NetworkOptions.after(GROUP_SIZE, GLOBAL_LINKS, CONCENTRATION);
  }

  @Override
  Layout layout(int endpoints, Settings settings) {
    int balanced = 1;
    while (2 * balanced * balanced * (2 * balanced * balanced + 1) < endpoints) {
      balanced++;
    }
    int concentration = settings.getOr(CONCENTRATION, balanced);
    int size = settings.getOr(GROUP_SIZE, Math.min(64, 2 * concentration));
    int groups = Math.max(2, Bits.ceilDiv(endpoints, size * concentration));
    int needed = Bits.ceilDiv(groups - 1, size);
    limitDegree(size - 1 + needed, settings);
    if (settings.isSet(GLOBAL_LINKS) && settings.get(GLOBAL_LINKS) < needed) {
      throw settings.stop(
          GLOBAL_LINKS,
          "%d groups need %d global links on a router, or larger groups",
          groups,
          needed);
    }
    int each = settings.isSet(GLOBAL_LINKS) ? settings.get(GLOBAL_LINKS) : needed;
    IntBinaryOperator gate =
        (group, other) -> group * size + (other > group ? other - 1 : other) / each;
    Topology topology = new Topology(endpoints, settings);
    for (int router = 0; router < groups * size; router++) {
      topology.addRouter(concentration, router / size);
      for (int other = router / size * size; other < router; other++) {
        topology.addCable(other, router, LOCAL, LOCAL, 0, false);
      }
    }
    for (int group = 0; group < groups; group++) {
      for (int other = 0; other < group; other++) {
        topology.addCable(
            gate.applyAsInt(other, group), gate.applyAsInt(group, other), GLOBAL, GLOBAL, 0, false);
      }
    }
    // A shortest path may take two global links, where the dragonfly's takes one.
    Guide minimal =
        (ports, router, target, distances) -> {
          int exit =
              router / size == target / size
                  ? target
                  : gate.applyAsInt(router / size, target / size);
          return ports.where(
              router,
              link ->
                  (exit == router && router != target)
                      ? link.tier() == GLOBAL && link.to() / size == target / size
                      : link.to() == exit);
        };
    return new Layout(
        "A dragonfly of %d groups of %d".formatted(groups, size),
        topology,
        minimal,
        Guide.FIRST,
        Layout.ON_ANY_GRAPH,
        Layout.Family.OTHER,
        List.of());
  }
}
