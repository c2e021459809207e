package dev.switchgen.fabric.network;

import dev.switchgen.fabric.network.Topology.Router;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** For every router and destination, the links that lie on a shortest path. */
final class Tables {
  /**
   * The endpoints above the range before, up to {@code last}.
   *
   * @param links empty at the endpoints' own router, or where there is no path
   */
  record Range(int last, BitSet links) {}

  private final Ports ports;
  private final List<List<Range>> ranges;
  private final List<String> unreachable = new ArrayList<>();
  private int diameter;
  private long hops;

  /** With {@code allPaths} false, only the first such link is kept, which gives dimension order. */
  Tables(Ports ports, boolean allPaths) {
    this.ports = ports;
    ranges = Stream.<List<Range>>generate(ArrayList::new).limit(ports.size()).toList();
    for (Router target : ports.routers()) {
      if (target.span() > 0) {
        int[] distances = ports.distancesTo(target.number());
        for (Router router : ports.routers()) {
          add(router.number(), target, onward(router.number(), distances, allPaths));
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

  private BitSet onward(int router, int[] distances, boolean allPaths) {
    BitSet links = new BitSet();
    for (int port = 0; port < ports.degree(router) && (allPaths || links.isEmpty()); port++) {
      if (distances[ports.neighbour(router, port)] < distances[router]) {
        links.set(port);
      }
    }
    return links;
  }

  private void add(int router, Router target, BitSet links) {
    List<Range> table = ranges.get(router);
    if (!table.isEmpty() && table.get(table.size() - 1).links().equals(links)) {
      table.remove(table.size() - 1);
    }
    table.add(new Range(target.first() + target.span() - 1, links));
  }

  private void count(Router from, Router to, int distance) {
    long pairs = (long) from.endpoints() * to.endpoints();
    if (pairs > 0 && distance != Ports.UNREACHABLE) {
      diameter = Math.max(diameter, distance);
      hops += pairs * distance;
    } else if (pairs > 0 && unreachable.isEmpty()) {
      unreachable.add(
          "port %d (router %d) cannot reach port %d (router %d)"
              .formatted(from.first(), from.number(), to.first(), to.number()));
    }
  }
}
