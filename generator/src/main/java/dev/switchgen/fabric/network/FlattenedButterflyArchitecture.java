package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The {@code flattened_butterfly} architecture. */
public final class FlattenedButterflyArchitecture extends NetworkArchitecture {
  private static final int MOST_IN_ONE_DIMENSION = 1024;

  static final Option<Integer> ARITY =
      Option.integer("arity", 2, 128, "routers along each dimension: the k of a k-ary n-flat")
          .derived("the least that fits");
  static final Option<Integer> DIMENSIONS =
      Option.integer(
              "dimensions", 1, 12, "dimensions of the grid of routers: n - 1 in a k-ary n-flat")
          .derived("what the arity needs; or 1, and 2 above 1024 ports");
  static final Option<Integer> CONCENTRATION =
      Option.integer("concentration", 1, 128, "endpoints of a router").derived("arity");
  static final Option<Integer> DISTANCE_LATENCY =
      Option.integer(
              "distance_latency",
              0,
              8,
              "further registers on a link for each router that it passes")
          .orElse(0);
  static final Option<Boolean> BYPASS =
      Option.flag(
              "bypass", false, "a detour within one dimension takes only the wire between its ends")
          .onlyWith("routing = valiant, ugal or ugal_s");

  @Override
  public String keyword() {
    return "flattened_butterfly";
  }

  @Override
  public String summary() {
    return "routers that each have a link to all others along every dimension";
  }

  @Override
  public List<Option<?>> options() {
    return NetworkOptions.after(ARITY, DIMENSIONS, CONCENTRATION, DISTANCE_LATENCY, BYPASS);
  }

  @Override
  Layout layout(int endpoints, Settings settings) {
    int planned =
        settings.isSet(DIMENSIONS)
            ? settings.getOr(DIMENSIONS, 1)
            : endpoints > MOST_IN_ONE_DIMENSION ? 2 : 1;
    int arity =
        settings.getOr(
            ARITY,
            settings.isSet(CONCENTRATION)
                ? root(Bits.ceilDiv(endpoints, settings.getOr(CONCENTRATION, 1)), planned)
                : root(endpoints, planned + 1));
    int concentration = settings.getOr(CONCENTRATION, arity);
    int needed = power(Bits.ceilDiv(endpoints, concentration), arity, 1);
    int dimensions = settings.getOr(DIMENSIONS, needed);
    if (dimensions < needed) {
      throw settings.stop(
          DIMENSIONS,
          "%d ports need %d dimensions, or a larger arity or concentration",
          endpoints,
          needed);
    }
    limitRouters(Math.pow(arity, dimensions), settings);
    limitDegree((arity - 1) * dimensions, settings);
    Topology topology = build(endpoints, arity, dimensions, concentration, settings);
    String title = "A %d-ary %d-flat".formatted(arity, dimensions + 1);
    List<Integer> grid = new ArrayList<>(Collections.nCopies(dimensions, arity));
    grid.add(concentration);
    return Layout.of(title, topology, Guide.FIRST, Layout.Family.FLAT, grid, Routing.CLOS_AD);
  }

  /** The highest dimension is tier 0, so that the endpoints behind one link form one range. */
  private static Topology build(
      int endpoints, int arity, int dimensions, int concentration, Settings settings) {
    Topology topology = new Topology(endpoints, settings);
    int routers = (int) Math.round(Math.pow(arity, dimensions));
    for (int router = 0; router < routers; router++) {
      topology.addRouter(concentration, dimensions == 1 ? router % 2 : router / (routers / arity));
    }
    for (int tier = 0, stride = routers / arity; tier < dimensions; tier++, stride /= arity) {
      for (int router = 0; router < routers; router++) {
        for (int step = 1; router / stride % arity + step < arity; step++) {
          topology.addCable(router, router + step * stride, tier, tier, 0, false);
          Topology.Link link = topology.between(router, router + step * stride).get(0);
          topology.setLatency(
              link, topology.latency(link) + (step - 1) * settings.get(DISTANCE_LATENCY));
        }
      }
    }
    return topology;
  }
}
