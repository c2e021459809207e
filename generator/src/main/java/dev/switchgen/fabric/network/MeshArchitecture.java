package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code mesh} architecture. */
public final class MeshArchitecture extends NetworkArchitecture {
  static final Option<List<Integer>> SHAPE =
      Option.list(
              "shape",
              new Types.Whole(2, 4096),
              "routers along each dimension, as in `[4, 4]`; `[8]` is a line")
          .derived("two dimensions, as square as may be");
  static final Option<Integer> CONCENTRATION =
      Option.integer("concentration", 1, 128, "endpoints of a router")
          .derived("1, or what the shape needs");
  static final Option<Boolean> WRAP =
      Option.flag("wrap", false, "close each line to a ring, which makes a torus");

  @Override
  public String keyword() {
    return "mesh";
  }

  @Override
  public String summary() {
    return "a grid of routers with links to their neighbours; also rings and tori";
  }

  @Override
  public List<Option<?>> options() {
    return NetworkOptions.after(SHAPE, CONCENTRATION, WRAP);
  }

  @Override
  Layout layout(int endpoints, Settings settings) {
    int wanted =
        Bits.ceilDiv(
            endpoints, settings.isSet(CONCENTRATION) ? settings.getOr(CONCENTRATION, 1) : 1);
    int side = root(wanted, 2);
    int other = Bits.ceilDiv(wanted, side);
    List<Integer> shape = settings.getOr(SHAPE, other < 2 ? List.of(side) : List.of(side, other));
    if (shape.isEmpty()) {
      throw settings.stop(SHAPE, "a shape has at least one dimension, as in [4, 4]");
    }
    limitRouters(shape.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b), settings);
    int routers = shape.stream().reduce(1, (a, b) -> a * b);
    int concentration = settings.getOr(CONCENTRATION, Bits.ceilDiv(endpoints, routers));
    if (routers * concentration < endpoints) {
      throw settings.stop(
          SHAPE,
          "%d routers with %d each cannot hold %d ports; enlarge the shape",
          routers,
          concentration,
          endpoints);
    }
    boolean wrap = settings.get(WRAP);
    if (wrap && settings.isSet(SHAPE) && shape.stream().allMatch(n -> n == 2)) {
      settings.error(WRAP, "wrap has no effect on lines of 2 routers; remove it");
    }
    Topology topology = new Topology(endpoints, settings);
    for (int router = 0; router < routers; router++) {
      topology.addRouter(concentration, router / (routers / shape.get(0)));
    }
    int stride = routers;
    for (int tier = 0; tier < shape.size(); tier++) {
      int length = shape.get(tier);
      stride /= length;
      for (int router = 0; router < routers; router++) {
        if (router / stride % length < length - 1) {
          topology.addCable(router, router + stride, tier, tier, 0, false);
        } else if (wrap && length > 2) {
          topology.addCable(router, router - (length - 1) * stride, tier, tier, 1, true);
        }
      }
    }
    String size = shape.stream().map(Object::toString).collect(Collectors.joining("×"));
    List<Integer> grid = Stream.concat(shape.stream(), Stream.of(concentration)).toList();
    return Layout.of(
        (wrap ? "A torus of " : "A mesh of ") + size,
        topology,
        Guide.FIRST,
        Layout.Family.MESH,
        grid,
        Routing.YX,
        Routing.O1TURN,
        Routing.ODD_EVEN,
        Routing.ADAPTIVE);
  }
}
