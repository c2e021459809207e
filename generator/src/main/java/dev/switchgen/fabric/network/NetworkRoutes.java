package dev.switchgen.fabric.network;

import static dev.switchgen.fabric.network.NetworkOptions.FAILED_LINKS;
import static dev.switchgen.fabric.network.NetworkOptions.FAILED_ROUTERS;
import static dev.switchgen.fabric.network.NetworkOptions.VCS;

import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A network's paths, checked: every endpoint reaches every other, and nothing can deadlock. */
record NetworkRoutes(Ports ports, Routing routing, Tables tables, Turns turns) {
  /** Removes what is listed as failed, routes what is left, and reports what cannot work. */
  static NetworkRoutes plan(
      Topology topology, Routing routing, boolean allPaths, Settings settings) {
    boolean damaged = removeFailed(topology, settings);
    Ports ports = new Ports(topology);
    Tables tables = new Tables(ports, allPaths);
    if (!tables.unreachable().isEmpty()) {
      throw settings.stop(
          tables.unreachable().get(0) + (damaged ? " with these failures" : "; add a link"));
    }
    if (routing.twoPhase()) {
      if (damaged) {
        throw settings.stop(
            "two-phase routing needs every link; with failures use deterministic or min_ad");
      }
      Turns turns =
          Turns.of(ports, tables, 1, Rules.OUT_OF_ORDER).inTwoPhases(routing == Routing.CLOS_AD);
      if (settings.getOr(VCS, 2) != 2 || turns.cycle().isPresent()) {
        throw settings.stop(VCS, "two-phase routing has a channel for each phase; use vcs = 2");
      }
      return new NetworkRoutes(ports, routing, tables, turns);
    }
    boolean torus = !damaged && topology.graph().edgeSet().stream().anyMatch(Topology.Link::wraps);
    Turns.Rule rule =
        routing == Routing.MIN_AD ? Rules.EVERY_HOP : torus ? Rules.DATELINE : Rules.OUT_OF_ORDER;
    return new NetworkRoutes(ports, routing, tables, acyclic(ports, tables, rule, settings));
  }

  /** The turns on as few channels as have no cycle. More would never be used. */
  private static Turns acyclic(Ports ports, Tables tables, Turns.Rule rule, Settings settings) {
    int given = settings.isSet(VCS) ? settings.getOr(VCS, 1) : 0;
    List<Integer> shown = List.of();
    for (int vcs = 1; vcs <= NetworkOptions.MOST_VCS; vcs++) {
      Turns turns = Turns.of(ports, tables, vcs, rule);
      Optional<List<Integer>> cycle = turns.cycle();
      if (cycle.isPresent()) {
        shown = given == 0 || vcs <= given ? cycle.get() : shown;
      } else if (settings.getOr(VCS, vcs) == vcs) {
        return turns;
      } else if (given > vcs) {
        throw settings.stop(
            VCS, "these routes would use only %d of the channels; use vcs = %1$d", vcs);
      } else {
        throw settings.stop(
            VCS, "%s; %d virtual channels break it: use vcs = %2$d", deadlock(shown), vcs);
      }
    }
    throw settings.stop(
        VCS, "%s, even with %d virtual channels", deadlock(shown), NetworkOptions.MOST_VCS);
  }

  private static String deadlock(List<Integer> cycle) {
    return cycle.stream()
        .map(Object::toString)
        .collect(Collectors.joining(" -> ", "packets can deadlock round the routers ", ""));
  }

  private static boolean removeFailed(Topology topology, Settings settings) {
    List<List<Integer>> links = settings.find(FAILED_LINKS).orElse(List.of());
    List<Integer> routers = settings.find(FAILED_ROUTERS).orElse(List.of());
    for (int i = 0; i < links.size(); i++) {
      List<Integer> ends = links.get(i);
      if (ends.size() != 2
          || !topology.remove(
              link ->
                  ends.equals(List.of(link.from(), link.to()))
                      || ends.equals(List.of(link.to(), link.from())))) {
        settings
            .site(FAILED_LINKS)
            .at(i)
            .error("there is no link " + ends + "; name the two routers that it joins");
      }
    }
    for (int i = 0; i < routers.size(); i++) {
      int router = routers.get(i);
      if (router >= topology.routers().size()) {
        settings
            .site(FAILED_ROUTERS)
            .at(i)
            .error("the routers are 0 to " + (topology.routers().size() - 1));
      }
      topology.remove(link -> link.from() == router || link.to() == router);
    }
    return !links.isEmpty() || !routers.isEmpty();
  }
}
