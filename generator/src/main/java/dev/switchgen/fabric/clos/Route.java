package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.design.Bits;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Link;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.spec.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Works out the switch settings with which a {@code clos} or {@code benes} carries a permutation.
 */
public final class Route {
  /** An input with no connection, or a switch's output with none. */
  public static final int IDLE = -1;

  /** For each of a switch's outputs, the input that it takes, or {@link #IDLE}. */
  public record Setting(String name, List<Integer> inputs) {}

  private final ClosTopology topology;
  private final boolean loads;
  private final List<Node> inputs;
  private final List<Node> outputs;
  private final List<Node> switches;
  private final Map<Node, Map<Integer, Link>> linksInto = new HashMap<>();

  Route(ClosTopology topology, boolean loads) {
    this.loads = loads;
    this.topology = topology;
    Wiring wiring = topology.wiring();
    inputs = wiring.nodes(Role.INPUT);
    outputs = wiring.nodes(Role.OUTPUT);
    switches = wiring.nodes(Role.SWITCH);
    for (Link link : wiring.graph().edgeSet()) {
      linksInto.computeIfAbsent(link.to(), node -> new HashMap<>()).put(link.toPort(), link);
    }
  }

  /** The route finder for a core, if that has such a network. */
  public static Optional<Route> of(Core core) {
    return core.model().orElse(null) instanceof ClosCore clos
        ? Optional.of(new Route(clos.topology(), clos.loads()))
        : Optional.empty();
  }

  /**
   * The setting of every switch, stage by stage.
   *
   * @param wanted each input's output, or {@link #IDLE}
   * @param failed the names of switches to avoid
   * @throws RoutingException if either is wrong, or the network is too small
   */
  public List<Setting> settings(List<Integer> wanted, List<String> failed) {
    checkFailed(failed);
    Map<String, int[]> full = topology.settings(completed(wanted), Set.copyOf(failed));
    Map<Node, Integer[]> used = new LinkedHashMap<>();
    for (Node node : switches) {
      Integer[] idle = new Integer[topology.size(node).outputs()];
      Arrays.fill(idle, IDLE);
      used.put(node, idle);
    }
    for (int input = 0; input < wanted.size(); input++) {
      if (wanted.get(input) == IDLE) {
        continue;
      }
      Link link = linkInto(outputs.get(wanted.get(input)), 0);
      while (link.from().role() == Role.SWITCH) {
        int port = Objects.requireNonNull(full.get(link.from().name()))[link.fromPort()];
        Objects.requireNonNull(used.get(link.from()))[link.fromPort()] = port;
        link = linkInto(link.from(), port);
      }
      if (!link.from().equals(inputs.get(input))) {
        throw new IllegalStateException("input " + input + " was routed wrongly");
      }
    }
    List<Setting> settings = new ArrayList<>();
    used.forEach((node, ports) -> settings.add(new Setting(node.name(), List.of(ports))));
    return settings;
  }

  /**
   * The words for the load port, in order and in hexadecimal; none if the fabric has no such port.
   * Idle inputs are connected to the outputs that are left.
   */
  public List<String> words(List<Integer> wanted, List<String> failed) {
    if (!loads) {
      return List.of();
    }
    checkFailed(failed);
    int[] permutation = completed(wanted);
    Map<String, int[]> full = topology.settings(permutation, Set.copyOf(failed));
    SwitchList list = SwitchList.of(topology, SwitchList.NO_REGISTERS);
    BigInteger bits = packed(permutation, Bits.indexWidth(permutation.length), list.settingBits());
    for (SwitchList.Switch one : list.switches()) {
      bits =
          bits.or(
              packed(
                  full.getOrDefault(one.name(), new int[0]),
                  one.bits() / one.outputs(),
                  one.offset()));
    }
    List<String> words = new ArrayList<>();
    for (int word = 0; word < Circuits.words(topology, list); word++) {
      words.add(HexFormat.of().toHexDigits(bits.shiftRight(word * Circuits.WORD_BITS).intValue()));
    }
    return words;
  }

  private static BigInteger packed(int[] values, int width, int offset) {
    BigInteger bits = BigInteger.ZERO;
    for (int n = 0; n < values.length; n++) {
      bits = bits.or(BigInteger.valueOf(values[n]).shiftLeft(offset + n * width));
    }
    return bits;
  }

  private Link linkInto(Node node, int port) {
    return Objects.requireNonNull(linksInto.getOrDefault(node, Map.of()).get(port));
  }

  private void checkFailed(List<String> failed) {
    List<String> markable = topology.markable();
    for (String name : failed) {
      if (markable.isEmpty()) {
        throw new RoutingException("only a clos with spare_switches can avoid failed switches");
      } else if (!markable.contains(name)) {
        throw new RoutingException(
            "there is no switch `%s`; %s", name, Spelling.hint(name, markable));
      }
    }
  }

  /** With the idle and the padded inputs sent to the outputs that are left, in order. */
  private int[] completed(List<Integer> wanted) {
    if (wanted.size() != inputs.size()) {
      throw new RoutingException(
          "the permutation lists %s for %s",
          Spelling.count(wanted.size(), "output"), Spelling.count(inputs.size(), "input"));
    }
    Map<Integer, Integer> sources = new HashMap<>();
    for (int input = 0; input < wanted.size(); input++) {
      int output = wanted.get(input);
      if (output < IDLE || output >= outputs.size()) {
        throw new RoutingException(
            "there is no output %d; the last is %d", output, outputs.size() - 1);
      }
      Integer earlier = output == IDLE ? null : sources.put(output, input);
      if (earlier != null) {
        throw new RoutingException("inputs %d and %d both go to output %d", earlier, input, output);
      }
    }
    var left = IntStream.range(0, topology.lanes()).filter(o -> !sources.containsKey(o)).iterator();
    int[] permutation = new int[topology.lanes()];
    for (int lane = 0; lane < permutation.length; lane++) {
      boolean given = lane < wanted.size() && wanted.get(lane) != IDLE;
      permutation[lane] = given ? wanted.get(lane) : left.nextInt();
    }
    return permutation;
  }
}
