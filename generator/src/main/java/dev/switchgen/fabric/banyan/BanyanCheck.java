package dev.switchgen.fabric.banyan;

import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Link;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.sorter.LaneGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Checks on its graph that a banyan routes by itself, and never blocks behind a sorter. */
final class BanyanCheck {
  /** The lanes and the destinations of all paths over one link. */
  private record Use(TreeSet<Integer> lanes, TreeSet<Integer> destinations) {
    /**
     * Behind a sorter, words on lanes n apart have destinations at least n apart. So two can meet
     * here only if the destinations spread as wide as the nearest two lanes.
     */
    boolean canBlock() {
      int spread = destinations.last() - destinations.first();
      return lanes.stream()
          .anyMatch(lane -> lanes.higher(lane) != null && lanes.higher(lane) - lane <= spread);
    }
  }

  private BanyanCheck() {}

  /** What is wrong with a network that holds a banyan alone, if anything is. */
  static Optional<String> fault(LaneGraph banyan) {
    Wiring wiring = banyan.wiring();
    List<Node> inputs = wiring.nodes(Role.INPUT);
    List<Node> outputs = wiring.nodes(Role.OUTPUT);
    Map<Node, List<Link>> exits = new HashMap<>();
    Map<Link, Use> uses = new HashMap<>();
    for (int lane = 0; lane < inputs.size(); lane++) {
      for (int destination = 0; destination < outputs.size(); destination++) {
        List<Link> path = new ArrayList<>();
        Node at = inputs.get(lane);
        while (at.role() != Role.OUTPUT) {
          int port = at.role() == Role.INPUT ? 0 : destination >> banyan.bit(at) & 1;
          path.add(exits.computeIfAbsent(at, wiring::linksOutOf).get(port));
          at = path.get(path.size() - 1).to();
        }
        if (!at.equals(outputs.get(destination))) {
          return Optional.of("a word for output " + destination + " ends at " + at.label());
        }
        for (Link link : path) {
          Use use = uses.computeIfAbsent(link, l -> new Use(new TreeSet<>(), new TreeSet<>()));
          use.lanes().add(lane);
          use.destinations().add(destination);
        }
      }
    }
    return uses.values().stream().anyMatch(Use::canBlock)
        ? Optional.of("two sorted words can meet on one link")
        : Optional.empty();
  }
}
