package dev.switchgen.fabric.network;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.stream.Stream;

/** The {@code flattened_butterfly} architecture. */
public final class FlattenedButterflyArchitecture extends NetworkArchitecture {
  private static final int MOST_IN_ONE_DIMENSION = 1024;

  static final Option<Integer> ARITY =
      Option.integer("arity", 2, 128, "routers along each dimension: the k of a k-ary n-flat")
          .derived("the least that fits");
  static final Option<Integer> DIMENSIONS =
      Option.integer("dimensions", 1, 12, "n - 1")
          .derived("what the arity needs; or 1, and 2 above 1024 ports");
  static final Option<Integer> CONCENTRATION =
      Option.integer("concentration", 1, 128, "endpoints of a router").derived("arity");
  static final Option<Routing> ROUTING =
      Option.word("routing", Routing.DETERMINISTIC, "any but adaptive, which is the folded Clos's");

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
    return NetworkOptions.after(ARITY, DIMENSIONS, CONCENTRATION, ROUTING);
  }

  @Override
  Layout layout(int endpoints, CoreRequest request, Settings settings) {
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
    int needed = 1;
    while (concentration * Math.pow(arity, needed) < endpoints) {
      needed++;
    }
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
    Routing routing =
        routing(
            ROUTING,
            Stream.of(Routing.values()).filter(r -> r != Routing.ADAPTIVE).toList(),
            request,
            settings);
    if (routing == Routing.DETERMINISTIC) {
      return Layout.deterministic(title, topology, false);
    } else if (routing == Routing.MIN_AD) {
      return new Layout(title, topology, routing, true, Cell.of("sg_adaptive_route"), false);
    }
    Cell route =
        Cell.of("sg_detour_route")
            .withWord(
                "METHOD",
                routing == Routing.VALIANT ? "val" : routing == Routing.CLOS_AD ? "clos" : "ugal")
            .with("ARITY", arity)
            .with("DIMENSIONS", dimensions)
            .with("CONCENTRATION", concentration);
    return new Layout(
        title,
        topology,
        routing,
        false,
        route,
        routing == Routing.UGAL_S || routing == Routing.CLOS_AD);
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
        }
      }
    }
    return topology;
  }
}
