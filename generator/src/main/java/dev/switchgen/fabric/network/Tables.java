package dev.switchgen.fabric.network;

import dev.switchgen.fabric.network.Topology.Router;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** For every router and destination, the links that lead there. */
final class Tables {
  /**
   * The endpoints above the range before, up to {@code last}.
   *
   * @param links empty at the endpoints' own router, or where there is no path
   */
  record Range(int last, BitSet links) {}

  private final List<List<Range>> ranges;
  private final List<String> unreachable = new ArrayList<>();
  private int diameter;
  private int nearest = Ports.UNREACHABLE;
  private long hops;

  Tables(Ports ports, Guide guide) {
    ranges = Stream.<List<Range>>generate(ArrayList::new).limit(ports.size()).toList();
    for (Router target : ports.routers()) {
      if (target.span() > 0) {
        int[] distances = ports.distancesTo(target.number());
        for (Router router : ports.routers()) {
          add(
              router.number(),
              target,
              guide.links(ports, router.number(), target.number(), distances));
          count(router, target, distances[router.number()]);
        }
      }
    }
  }

  List<Range> of(int router) {
    return ranges.get(router);
  }

  /** The links from a router towards an endpoint. */
  BitSet links(int router, int endpoint) {
    List<Range> table = ranges.get(router);
    int low = 0;
    for (int high = table.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (endpoint <= table.get(middle).last()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return table.get(low).links();
  }

  /** A pair of endpoints with no path between them, if there is one. */
  List<String> unreachable() {
    return unreachable;
  }

  /** The most links between two endpoints. */
  int diameter() {
    return diameter;
  }

  /** The links between two endpoints, summed over all ordered pairs. */
  long hops() {
    return hops;
  }

  /** The fewest links between an input and an output. */
  int nearest() {
    return nearest;
  }

  private void add(int router, Router target, BitSet links) {
    List<Range> table = ranges.get(router);
    if (!table.isEmpty() && table.get(table.size() - 1).links().equals(links)) {
      table.remove(table.size() - 1);
    }
    table.add(new Range(target.first() + target.span() - 1, links));
  }

  private void count(Router from, Router to, int distance) {
    long pairs = (long) from.sources() * to.endpoints();
    if (pairs > 0 && distance != Ports.UNREACHABLE) {
      diameter = Math.max(diameter, distance);
      nearest = Math.min(nearest, distance);
      hops += pairs * distance;
    } else if (pairs > 0 && unreachable.isEmpty()) {
      unreachable.add(
          "port %d (router %d) cannot reach port %d (router %d)"
              .formatted(from.firstSource(), from.number(), to.first(), to.number()));
    }
  }
}
