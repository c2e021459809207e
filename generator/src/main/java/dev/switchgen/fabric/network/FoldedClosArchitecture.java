package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code folded_clos} architecture. */
public final class FoldedClosArchitecture extends NetworkArchitecture {
  private static final int UP = 0;
  private static final int DOWN = 1;
  private static final int MOST_IN_TWO_LEVELS = 1024;

  static final Option<Integer> ARITY =
      Option.integer("arity", 2, 128, "endpoints of a leaf, and children of any other router")
          .derived("the least that fits");
  static final Option<Integer> LEVELS =
      Option.integer("levels", 1, 12, "levels of routers")
          .derived("what the arity needs; or 2, and 3 above 1024 ports");
  static final Option<Integer> UPLINKS =
      Option.integer(
              "uplinks",
              1,
              128,
              "parents of a router: fewer taper the tree, and 1 is a hierarchical star")
          .derived("arity")
          .onlyWith("2 levels or more");
  static final Option<Integer> SIDELINKS =
      Option.integer(
              "sidelinks", 0, 32, "links between each two subtrees, in place of a level above them")
          .orElse(0);
  static final Option<Allocator> ALLOCATOR =
      Option.word(
              "allocator", Allocator.GREEDY, "whether an input sees the choices of those before it")
          .onlyWith("routing = adaptive");
  static final Option<Integer> SAMPLES =
      Option.integer("samples", 0, 3, "links that an input compares, drawn at random; 0 for all")
          .derived("2, or all with `allocator` set")
          .onlyWith("routing = adaptive");

  @Override
  public String keyword() {
    return "folded_clos";
  }

  @Override
  public String summary() {
    return "a fat tree of routers";
  }

  @Override
  public List<Option<?>> options() {
    return NetworkOptions.after(ARITY, LEVELS, UPLINKS, SIDELINKS, ALLOCATOR, SAMPLES);
  }

  @Override
  Layout layout(int endpoints, Settings settings) {
    int sidelinks = settings.get(SIDELINKS);
    int saved = sidelinks > 0 ? 1 : 0;
    int usual = endpoints > MOST_IN_TWO_LEVELS ? 3 : 2;
    int height = settings.isSet(LEVELS) ? settings.getOr(LEVELS, 0) + saved : usual;
    int arity = settings.getOr(ARITY, Math.min(128, root(endpoints, height)));
    int needed = power(endpoints, arity, 2);
    int levels = settings.getOr(LEVELS, needed - saved);
    double subtrees = Math.ceil(endpoints / Math.pow(arity, levels));
    if (sidelinks > 0 && subtrees < 2) {
      throw settings.stop(
          SIDELINKS, "there is one subtree and nothing to join; lower levels or arity");
    } else if (sidelinks == 0 && levels < needed) {
      throw settings.stop(
          LEVELS, "%d ports need %d levels of arity %d, or sidelinks", endpoints, needed, arity);
    }
    int uplinks = levels > 1 ? settings.getOr(UPLINKS, arity) : 1;
    Topology topology = build(endpoints, arity, levels, uplinks, sidelinks, settings);
    return Layout.of(
        "A folded Clos of arity " + arity,
        topology,
        Guide.ALL,
        Layout.Family.TREE,
        List.of(),
        Routing.ADAPTIVE);
  }

  /** A level has a group of routers for each subtree, and a group is wider than those below it. */
  private static Topology build(
      int endpoints, int arity, int levels, int uplinks, int sidelinks, Settings settings) {
    Topology topology = new Topology(endpoints, settings);
    int groups = Bits.ceilDiv(endpoints, arity);
    int width = 1;
    int first = 0;
    for (int leaf = 0; leaf < groups; leaf++) {
      topology.addRouter(arity, 0);
    }
    for (int level = 1; level < levels; level++) {
      int above = topology.routers().size();
      int parents = Bits.ceilDiv(groups, arity);
      limitRouters(above + (double) parents * width * uplinks, settings);
      for (int n = 0; n < parents * width * uplinks; n++) {
        topology.addRouter(0, level);
      }
      for (int n = 0; n < groups * width * uplinks; n++) {
        int group = n / (width * uplinks);
        int place = n % (width * uplinks);
        topology.addCable(
            first + n / uplinks,
            above + group / arity * width * uplinks + place,
            UP,
            DOWN,
            0,
            false);
      }
      first = above;
      groups = parents;
      width *= uplinks;
    }
    if (sidelinks > 0) {
      limitDegree((groups - 1) * sidelinks, settings);
      joinSubtrees(topology, first, groups, width, sidelinks);
    }
    return topology;
  }

  private static void joinSubtrees(
      Topology topology, int first, int groups, int width, int sidelinks) {
    for (int copy = 0; copy < sidelinks; copy++) {
      for (int a = 0; a < groups * width; a++) {
        for (int b = a + width; b < groups * width; b += width) {
          topology.addCable(first + a, first + b, UP, UP, copy, false);
        }
      }
    }
  }
}
