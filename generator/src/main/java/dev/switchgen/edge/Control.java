package dev.switchgen.edge;

import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What software sees of a fabric.
 *
 * @param registers it has AXI4-Lite registers; without them, all else is false
 * @param monitor they show states, owners and fills
 * @param interrupt it has the pin irq
 */
public record Control(boolean registers, boolean counters, boolean monitor, boolean interrupt) {
  private static final int MOST_PORTS = 256;
  private static final int USUAL_PAIRS = 64;
  private static final int MOST_PAIRS = 4096;

  static Control read(Settings settings, int inputs, int outputs, boolean writableLookup) {
    Optional<String> user =
        Stream.of(FabricOptions.ROUTE_TABLE, FabricOptions.STATIC_ROUTES, FabricOptions.INTERRUPT)
            .filter(settings::get)
            .map(Option::name)
            .findFirst()
            .or(() -> Optional.of("a writable lookup").filter(why -> writableLookup));
    boolean interrupt = settings.get(FabricOptions.INTERRUPT);
    if (!settings.getOr(FabricOptions.REGISTERS, user.isPresent())) {
      user.ifPresent(
          option ->
              settings.error(
                  FabricOptions.REGISTERS, "%s works through the registers; remove this", option));
      return new Control(false, false, false, false);
    }
    if (Math.max(inputs, outputs) > MOST_PORTS) {
      settings.error(FabricOptions.REGISTERS, "the registers have room for %d ports", MOST_PORTS);
    }
    boolean counters = settings.get(FabricOptions.COUNTERS);
    boolean monitor =
        settings.getOr(FabricOptions.MONITOR, counters && inputs * outputs <= USUAL_PAIRS);
    if (monitor && inputs * outputs > MOST_PAIRS) {
      settings.error(
          FabricOptions.MONITOR,
          "the registers have room for %d pairs of an input and an output",
          MOST_PAIRS);
    }
    return new Control(true, counters, monitor, interrupt);
  }
}
