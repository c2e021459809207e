package dev.switchgen.fabric.clos;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Link;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A network's graph, as {@code sg_clos_network} needs it. */
public record SwitchList(
    Wiring wiring, int inputs, List<Switch> switches, List<Source> outputs, int settingBits) {

  /** What drives a link: a switch's output, one of the network's inputs, or nothing. */
  public record Source(String node, int port, boolean input) {
    public boolean absent() {
      return node.isEmpty();
    }
  }

  /**
   * One crossbar.
   *
   * @param offset where its {@code bits} of the settings begin
   * @param loose the outputs that lead nowhere
   */
  public record Switch(
      String name, List<Source> sources, int outputs, int offset, int bits, List<Integer> loose) {}

  static SwitchList of(ClosTopology topology) {
    Wiring wiring = topology.wiring();
    if (!wiring.fullyConnected()) {
      throw new IllegalStateException("an input of " + topology + " does not reach every output");
    }
    List<Node> inputs = wiring.nodes(Role.INPUT);
    List<Switch> switches = new ArrayList<>();
    int offset = 0;
    for (Node node : wiring.nodes(Role.SWITCH)) {
      ClosTopology.Size size = topology.size(node);
      List<Source> sources =
          new ArrayList<>(Collections.nCopies(size.inputs(), new Source("", 0, false)));
      wiring.linksInto(node).forEach(link -> sources.set(link.toPort(), source(link, inputs)));
      List<Integer> used = wiring.linksOutOf(node).stream().map(Link::fromPort).toList();
      List<Integer> loose =
          IntStream.range(0, size.outputs()).boxed().filter(port -> !used.contains(port)).toList();
      int bits = size.outputs() * Bits.indexWidth(size.inputs());
      switches.add(new Switch(node.name(), sources, size.outputs(), offset, bits, loose));
      offset += bits;
    }
    List<Source> outputs =
        wiring.nodes(Role.OUTPUT).stream()
            .map(node -> source(wiring.linksInto(node).get(0), inputs))
            .toList();
    return new SwitchList(wiring, inputs.size(), switches, outputs, offset);
  }

  private static Source source(Link link, List<Node> inputs) {
    boolean input = link.from().role() == Role.INPUT;
    return new Source(
        link.from().name(), input ? inputs.indexOf(link.from()) : link.fromPort(), input);
  }

  /** A core's cell with this network as its data path. */
  Cell configure(Cell core) {
    return core.with("SETTINGS_W", settingBits).using(Cell.of("sg_clos_network", this));
  }

  /** The start of a datasheet. */
  Datasheet sheet(String summary, String blocking) {
    int crosspoints = switches.stream().mapToInt(s -> s.sources().size() * s.outputs()).sum();
    return Datasheet.of(summary, wiring)
        .fact("blocking", "The shape is", blocking)
        .fact("crosspoints", "Crosspoints", crosspoints)
        .fact("flat_crosspoints", "Crosspoints of a flat crossbar", inputs * outputs.size())
        .promise("A beat enters the network only when its output has room for it.");
  }
}
