package dev.switchgen.edge;

import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The blocks that describe one input or output.
 *
 * @param blocks its {@code input} or {@code output} block, then its {@code port} block, if written
 */
record PortBlocks(boolean input, int number, List<Settings> blocks, Settings fabric) {

  /** Those of every input, or of every output. */
  static List<PortBlocks> of(Settings fabric, boolean input, int count, int otherSide) {
    var side = input ? FabricOptions.INPUT : FabricOptions.OUTPUT;
    List<Map<Integer, Settings>> written =
        List.of(
            numbered(fabric, side, count),
            numbered(fabric, FabricOptions.PORT, Math.max(count, otherSide)));
    return IntStream.range(0, count)
        .mapToObj(
            number -> {
              List<Settings> blocks = new ArrayList<>();
              written.forEach(all -> Optional.ofNullable(all.get(number)).ifPresent(blocks::add));
              return new PortBlocks(input, number, blocks, fabric);
            })
        .toList();
  }

  /** Each once for every virtual network, under the number of that interface. */
  static List<PortBlocks> inNetworks(List<PortBlocks> ports, int networks) {
    return IntStream.range(0, ports.size() * networks)
        .mapToObj(
            number -> {
              PortBlocks port = ports.get(number / networks);
              return new PortBlocks(port.input(), number, port.blocks(), port.fabric());
            })
        .toList();
  }

  private static Map<Integer, Settings> numbered(
      Settings fabric, Option<SortedMap<Integer, Settings>> option, int count) {
    Map<Integer, Settings> blocks = fabric.find(option).map(Map::copyOf).orElse(Map.of());
    for (int number : blocks.keySet().stream().sorted().toList()) {
      if (number >= count) {
        throw fabric.stop(
            option,
            "there is no %s %d; they are numbered 0 to %d",
            option.name(),
            number,
            count - 1);
      }
    }
    return blocks;
  }

  /** The value that the nearest block gives. */
  <T> Optional<T> find(Option<T> option) {
    return setter(option).flatMap(block -> block.find(option));
  }

  /** Reports a mistake where the option is written: in a block, or else in the fabric. */
  void error(Option<?> option, String message) {
    Optional<Settings> setter = setter(option);
    if (setter.isPresent()) {
      setter.get().site(option).error(message);
    } else {
      fabric.site().at(option.name()).error(message);
    }
  }

  /** Whether a block sets it. Asking does not count as reading it. */
  boolean isSet(Option<?> option) {
    return setter(option).isPresent();
  }

  /** Reports a doubt at the port's block. */
  void warning(String message) {
    (blocks.isEmpty() ? fabric : blocks.get(0)).site().warning(message);
  }

  String label() {
    return (input ? "input " : "output ") + number;
  }

  private Optional<Settings> setter(Option<?> option) {
    return blocks.stream().filter(block -> block.isSet(option)).findFirst();
  }
}
