package dev.switchgen.fabric.network;

import dev.switchgen.fabric.network.Topology.Link;
import dev.switchgen.fabric.network.Topology.Router;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A finished topology by port numbers, which is what routing works on. */
final class Ports {
  static final int UNREACHABLE = Integer.MAX_VALUE;

  private record End(int router, int cable) {}

  private final Topology topology;
  private final List<List<Link>> links;
  private final int[][] neighbours;
  private final int[][] farPorts;

  Ports(Topology topology) {
    this.topology = topology;
    links = topology.routers().stream().map(router -> topology.linksOf(router.number())).toList();
    Map<End, Integer> places = new HashMap<>();
    for (List<Link> own : links) {
      for (int port = 0; port < own.size(); port++) {
        places.put(new End(own.get(port).from(), own.get(port).cable()), port);
      }
    }
    neighbours =
        links.stream().map(own -> own.stream().mapToInt(Link::to).toArray()).toArray(int[][]::new);
    farPorts =
        links.stream()
            .map(
                own ->
                    own.stream()
                        .mapToInt(l -> places.getOrDefault(new End(l.to(), l.cable()), 0))
                        .toArray())
            .toArray(int[][]::new);
  }

  Topology topology() {
    return topology;
  }

  List<Router> routers() {
    return topology.routers();
  }

  int size() {
    return neighbours.length;
  }

  int degree(int router) {
    return neighbours[router].length;
  }

  Link link(int router, int port) {
    return links.get(router).get(port);
  }

  int neighbour(int router, int port) {
    return neighbours[router][port];
  }

  /** The port by which a link enters the router at its far end. */
  int farPort(int router, int port) {
    return farPorts[router][port];
  }

  /** Whether routes may leave a router by this port. */
  boolean usable(int router, int port) {
    return topology.usable(link(router, port));
  }

  /** The link that enters a router at a port. */
  Link arriving(int router, int port) {
    return link(neighbour(router, port), farPort(router, port));
  }

  /** The usable ports of a router whose links pass a test. */
  BitSet where(int router, Predicate<Link> test) {
    BitSet chosen = new BitSet();
    for (int port = 0; port < degree(router); port++) {
      chosen.set(port, test.test(link(router, port)) && usable(router, port));
    }
    return chosen;
  }

  /** The links on a shortest path from each router to this one. */
  int[] distancesTo(int target) {
    int[] distances = new int[size()];
    Arrays.fill(distances, UNREACHABLE);
    int[] queue = new int[size()];
    queue[0] = target;
    distances[target] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int port = 0; port < degree(queue[head]); port++) {
        int next = neighbour(queue[head], port);
        if (distances[next] == UNREACHABLE && usable(next, farPort(queue[head], port))) {
          distances[next] = distances[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return distances;
  }
}
