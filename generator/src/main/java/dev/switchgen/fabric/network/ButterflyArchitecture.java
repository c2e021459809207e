package dev.switchgen.fabric.network;

import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code butterfly} architecture: a k-ary n-fly. */
public final class ButterflyArchitecture extends NetworkArchitecture {
  private static final int MOST_IN_TWO_STAGES = 256;

  static final Option<Integer> ARITY =
      Option.integer("arity", 2, 64, "inputs of a router, and its outputs")
          .derived("the least that fits");
  static final Option<Integer> STAGES =
      Option.integer("stages", 2, 12, "routers on every path")
          .derived("what the arity needs; or 2, and 3 above 256 ports");

  @Override
  public String keyword() {
    return "butterfly";
  }

  @Override
  public String summary() {
    return "stages of routers, with one path from each input to each output";
  }

  @Override
  public List<Option<?>> options() {
    return NetworkOptions.after(ARITY, STAGES);
  }

  @Override
  Layout layout(int endpoints, Settings settings) {
    int planned =
        settings.isSet(STAGES) ? settings.get(STAGES) : endpoints > MOST_IN_TWO_STAGES ? 3 : 2;
    int arity = settings.getOr(ARITY, root(endpoints, planned));
    int needed = power(endpoints, arity, 2);
    int stages = settings.getOr(STAGES, needed);
    if (stages < needed) {
      throw settings.stop(STAGES, "%d ports need %d stages of arity %d", endpoints, needed, arity);
    }
    limitRouters(stages * Math.pow(arity, stages - 1), settings);
    int width = (int) Math.round(Math.pow(arity, stages - 1));
    Topology topology = new Topology(endpoints, settings);
    for (int router = 0; router < stages * width; router++) {
      topology.addRouter(
          router / width == stages - 1 ? arity : 0,
          router / width,
          router * arity,
          router < width ? arity : 0);
    }
    for (int stage = 0, stride = width / arity; stage < stages - 1; stage++, stride /= arity) {
      for (int n = 0; n < width * arity; n++) {
        int place = n / arity;
        topology.addOneWay(
            stage * width + place,
            (stage + 1) * width + place + (n % arity - place / stride % arity) * stride);
      }
    }
    return new Layout(
        "A %d-ary %d-fly".formatted(arity, stages),
        topology,
        Guide.FIRST,
        Guide.FIRST,
        List.of(),
        Layout.Family.OTHER,
        List.of());
  }
}
