package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;
import java.util.Set;

/** What the networks share. Each supplies its graph and its way of routing. */
abstract class NetworkArchitecture implements Architecture {
  private static final int MOST_LINKS = 255;

  /**
   * A network before its routes are worked out.
   *
   * @param allPaths whether the tables list every shortest path, or only the first
   * @param route what fills the slot {@code sg_route}
   * @param sequential whether a router's inputs decide one after another
   */
  record Layout(
      String title,
      Topology topology,
      Routing routing,
      boolean allPaths,
      Cell route,
      boolean sequential) {
    static Layout deterministic(String title, Topology topology, boolean allPaths) {
      return new Layout(
          title, topology, Routing.DETERMINISTIC, allPaths, Cell.of("sg_hashed_route"), false);
    }
  }

  abstract Layout layout(int endpoints, CoreRequest request, Settings settings);

  @Override
  public final Set<Trait> supports() {
    return Set.of(Trait.PRIORITIES);
  }

  @Override
  public final int mostPorts() {
    return 4096;
  }

  @Override
  public final Core elaborate(CoreRequest request, Settings settings) {
    Layout layout = layout(Math.max(request.inputs(), request.outputs()), request, settings);
    NetworkRoutes routes =
        NetworkRoutes.plan(layout.topology(), layout.routing(), layout.allPaths(), settings);
    return new NetworkCore(request, layout, routes, settings).core();
  }

  /** Reads a routing option, of which a topology knows only some values. */
  static Routing routing(
      Option<Routing> option, List<Routing> known, CoreRequest request, Settings settings) {
    Routing routing = settings.get(option);
    if (!known.contains(routing)) {
      throw settings.stop(
          option,
          "%s is for another topology; use %s",
          Spelling.word(routing),
          Spelling.oneOf(known.stream().map(Spelling::word).toList()));
    }
    if (routing != Routing.DETERMINISTIC && request.ordered()) {
      settings.error(
          option,
          "%s lets packets overtake; add `ordered = false;` to the fabric",
          Spelling.word(routing));
    }
    return routing;
  }

  /** The least number, 2 or more, whose power reaches a count. */
  static int root(int count, int power) {
    int root = 2;
    while (Math.pow(root, power) < count) {
      root++;
    }
    return root;
  }

  /** Refuses a shape with too many routers, before any is made. */
  static void limitRouters(double routers, Settings settings) {
    if (routers > NetworkOptions.MOST_ROUTERS) {
      throw settings.stop(
          "this shape has more than " + NetworkOptions.MOST_ROUTERS + " routers; use larger ones");
    }
  }

  /** Refuses a shape whose routers would have more links than any switch has ports. */
  static void limitDegree(int links, Settings settings) {
    if (links > MOST_LINKS) {
      throw settings.stop(
          "a router of this shape has " + links + " links, and " + MOST_LINKS + " is the most");
    }
  }
}
