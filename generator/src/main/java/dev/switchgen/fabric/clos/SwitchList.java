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
    Wiring wiring, int feeds, List<Switch> switches, List<Source> outputs, int settingBits) {
  /** A number of stages for each register that leaves a network without any. */
  static final int NO_REGISTERS = Integer.MAX_VALUE;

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
   * @param delay the cycles that a word takes to reach it
   * @param cycles the registers behind it
   * @param loose the outputs that lead nowhere
   */
  public record Switch(
      String name,
      List<Source> sources,
      int outputs,
      int offset,
      int bits,
      int delay,
      int cycles,
      List<Integer> loose) {}

  static SwitchList of(ClosTopology topology, int stagesPerRegister) {
    Wiring wiring = topology.wiring();
    if (!wiring.fullyConnected()) {
      throw new IllegalStateException("an input of " + topology + " does not reach every output");
    }
    List<Node> inputs = wiring.nodes(Role.INPUT);
    int feeds =
        1 + wiring.linksOutOf(inputs.get(0)).stream().mapToInt(Link::fromPort).max().orElseThrow();
    List<Switch> switches = new ArrayList<>();
    int offset = 0;
    for (Node node : wiring.nodes(Role.SWITCH)) {
      ClosTopology.Size size = topology.size(node);
      List<Source> sources =
          new ArrayList<>(Collections.nCopies(size.inputs(), new Source("", 0, false)));
      wiring
          .linksInto(node)
          .forEach(link -> sources.set(link.toPort(), source(link, inputs, feeds)));
      List<Integer> used = wiring.linksOutOf(node).stream().map(Link::fromPort).toList();
      List<Integer> loose =
          IntStream.range(0, size.outputs()).boxed().filter(port -> !used.contains(port)).toList();
      int bits = size.outputs() * Bits.indexWidth(size.inputs());
      int delay = topology.stage(node) / stagesPerRegister;
      int after =
          wiring.linksOutOf(node).stream()
              .map(Link::to)
              .filter(next -> next.role() == Role.SWITCH)
              .mapToInt(next -> topology.stage(next) / stagesPerRegister)
              .max()
              .orElse(delay);
      switches.add(
          new Switch(
              node.name(), sources, size.outputs(), offset, bits, delay, after - delay, loose));
      offset += bits;
    }
    List<Source> outputs =
        wiring.nodes(Role.OUTPUT).stream()
            .map(node -> source(wiring.linksInto(node).get(0), inputs, feeds))
            .toList();
    return new SwitchList(wiring, feeds, switches, outputs, offset);
  }

  /** The words that enter: {@code feeds} from each input. */
  public int inputs() {
    return feeds * wiring.nodes(Role.INPUT).size();
  }

  /** The cycles that a word takes. */
  public int delay() {
    return switches.stream().mapToInt(Switch::delay).max().orElseThrow();
  }

  private static Source source(Link link, List<Node> inputs, int feeds) {
    boolean input = link.from().role() == Role.INPUT;
    return new Source(
        link.from().name(),
        (input ? feeds * inputs.indexOf(link.from()) : 0) + link.fromPort(),
        input);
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
        .fact(
            "flat_crosspoints", "Crosspoints of a flat crossbar", inputs() / feeds * outputs.size())
        .promise("A beat enters the network only when its output has room for it.");
  }
}
