package dev.switchgen.fabric;

import static dev.switchgen.fabric.FabricOptions.DATA_WIDTH;
import static dev.switchgen.fabric.FabricOptions.DEST_WIDTH;
import static dev.switchgen.fabric.FabricOptions.FRAMING;
import static dev.switchgen.fabric.FabricOptions.ID_WIDTH;
import static dev.switchgen.fabric.FabricOptions.INPUTS;
import static dev.switchgen.fabric.FabricOptions.KEEP;
import static dev.switchgen.fabric.FabricOptions.MAX_PACKET;
import static dev.switchgen.fabric.FabricOptions.MULTICAST;
import static dev.switchgen.fabric.FabricOptions.ORDERED;
import static dev.switchgen.fabric.FabricOptions.OUTPUTS;
import static dev.switchgen.fabric.FabricOptions.OVERFLOW;
import static dev.switchgen.fabric.FabricOptions.PORTS;
import static dev.switchgen.fabric.FabricOptions.PRIORITIES;
import static dev.switchgen.fabric.FabricOptions.QUEUE_STATUS;
import static dev.switchgen.fabric.FabricOptions.USER_WIDTH;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads a fabric's own options, and checks the rules that span them. */
final class FabricReader {
  private static final int WIDEST_NUMBER = 32;

  private FabricReader() {}

  static FabricSpec read(String name, Settings settings, Architecture architecture) {
    int inputs = count(settings, INPUTS, architecture);
    int outputs = count(settings, OUTPUTS, architecture);
    int dataWidth = settings.get(DATA_WIDTH);
    Framing framing = settings.get(FRAMING);
    boolean multicast = settings.get(MULTICAST);
    OptionalInt maxPacket =
        framing == Framing.CELL
            ? OptionalInt.empty()
            : settings.find(MAX_PACKET).map(OptionalInt::of).orElse(OptionalInt.empty());
    return new FabricSpec(
        name,
        ports(inputs, dataWidth),
        ports(outputs, dataWidth),
        dataWidth,
        settings.get(KEEP),
        settings.get(USER_WIDTH),
        settings.get(ID_WIDTH),
        destWidth(settings, outputs, multicast),
        framing,
        multicast,
        settings.get(PRIORITIES),
        settings.get(ORDERED),
        maxPacket,
        settings.get(OVERFLOW),
        settings.get(QUEUE_STATUS));
  }

  private static List<Port> ports(int count, int dataWidth) {
    return IntStream.range(0, count).mapToObj(number -> new Port(number, dataWidth, "")).toList();
  }

  private static int count(Settings settings, Option<Integer> side, Architecture architecture) {
    Option<Integer> source = settings.find(side).isPresent() ? side : PORTS;
    if (source.equals(PORTS) && settings.find(PORTS).isEmpty()) {
      boolean halfGiven = settings.isSet(INPUTS) || settings.isSet(OUTPUTS);
      source = halfGiven ? side : PORTS;
    }
    int count = settings.get(source);
    if (count > architecture.mostPorts()) {
      throw settings.stop(
          source,
          "%s takes 1 to %d %s, not %d; only networks are larger",
          architecture.keyword(),
          architecture.mostPorts(),
          source.name(),
          count);
    }
    return count;
  }

  private static int destWidth(Settings settings, int outputs, boolean multicast) {
    int needed = multicast ? outputs : Bits.indexWidth(outputs);
    int width = settings.getOr(DEST_WIDTH, needed);
    if (multicast && width != needed) {
      settings.error(DEST_WIDTH, "a multicast tdest has one bit for each output; use %d", needed);
    } else if (!multicast && (width < needed || width > WIDEST_NUMBER)) {
      settings.error(
          DEST_WIDTH,
          "dest_width %d does not suit %d outputs; use %d to %d",
          width,
          outputs,
          needed,
          WIDEST_NUMBER);
    }
    return width;
  }
}
