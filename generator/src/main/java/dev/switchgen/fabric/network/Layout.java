package dev.switchgen.fabric.network;

import java.util.List;
import java.util.stream.Stream;

/**
 * A network before its routes are worked out.
 *
 * @param guide its deterministic routing
 * @param guideAround the same where links have failed
 * @param routings those that it takes beyond that
 * @param grid the routers along each dimension and then the endpoints of each, if it is a grid
 */
record Layout(
    String title,
    Topology topology,
    Guide guide,
    Guide guideAround,
    List<Routing> routings,
    Family family,
    List<Integer> grid) {
  /** What the routings must tell apart. */
  enum Family {
    TREE,
    MESH,
    FLAT,
    OTHER
  }

  /** Those that work on any graph in which every router reaches every other. */
  static final List<Routing> ON_ANY_GRAPH =
      List.of(Routing.MIN_AD, Routing.VALIANT, Routing.UGAL, Routing.UGAL_S);

  static Layout of(
      String title,
      Topology topology,
      Guide guide,
      Family family,
      List<Integer> grid,
      Routing... own) {
    return new Layout(
        title,
        topology,
        guide,
        guide,
        Stream.concat(Stream.of(own), ON_ANY_GRAPH.stream()).toList(),
        family,
        grid);
  }
}
