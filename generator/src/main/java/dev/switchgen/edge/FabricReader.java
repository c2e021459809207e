package dev.switchgen.edge;

import static dev.switchgen.fabric.FabricOptions.BAD_BIT;
import static dev.switchgen.fabric.FabricOptions.FRAMING;
import static dev.switchgen.fabric.FabricOptions.ID_WIDTH;
import static dev.switchgen.fabric.FabricOptions.INPUTS;
import static dev.switchgen.fabric.FabricOptions.INPUT_ID;
import static dev.switchgen.fabric.FabricOptions.LAST;
import static dev.switchgen.fabric.FabricOptions.MAX_PACKET;
import static dev.switchgen.fabric.FabricOptions.MULTICAST;
import static dev.switchgen.fabric.FabricOptions.ORDERED;
import static dev.switchgen.fabric.FabricOptions.OUTPUTS;
import static dev.switchgen.fabric.FabricOptions.OVERFLOW;
import static dev.switchgen.fabric.FabricOptions.PORTS;
import static dev.switchgen.fabric.FabricOptions.PRIORITIES;
import static dev.switchgen.fabric.FabricOptions.QUEUE_STATUS;
import static dev.switchgen.fabric.FabricOptions.REGISTERS;
import static dev.switchgen.fabric.FabricOptions.USER_WIDTH;

import dev.switchgen.design.Bits;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.Framing;
import dev.switchgen.fabric.edge.Level;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads a fabric's own options, and checks the rules that span them. */
public final class FabricReader {
  private static final int MOST_COUNTED = 256;

  private FabricReader() {}

  public static FabricSpec read(String name, Settings settings, Architecture architecture) {
    int inputs = count(settings, settings.either(INPUTS, PORTS, OUTPUTS), architecture);
    int outputs = count(settings, settings.either(OUTPUTS, PORTS, INPUTS), architecture);
    boolean last = settings.get(LAST);
    Framing framing = last ? settings.get(FRAMING) : settings.getOr(FRAMING, Framing.CELL);
    if (!last && framing != Framing.CELL) {
      throw settings.stop(FRAMING, "packets need tlast; remove this, or `last = false`");
    }
    boolean cells = framing == Framing.CELL;
    OptionalInt maxPacket =
        cells
            ? OptionalInt.empty()
            : settings.find(MAX_PACKET).map(OptionalInt::of).orElse(OptionalInt.empty());
    List<PortBlocks> outputBlocks = PortBlocks.of(settings, false, outputs, inputs);
    PortReader reader = new PortReader(settings, cells, maxPacket);
    List<PortBlocks> inputBlocks = PortBlocks.of(settings, true, inputs, outputs);
    List<Port> inputPorts = inputBlocks.stream().map(reader::read).toList();
    List<Port> outputPorts = outputBlocks.stream().map(reader::read).toList();
    RouteReader routing = new RouteReader(settings, outputBlocks);
    int destWidth = routing.destWidth();
    Routes routes = routing.routes(destWidth);
    List<Port> ports = Stream.concat(inputPorts.stream(), outputPorts.stream()).toList();
    FabricSpec spec =
        new FabricSpec(
            name,
            inputPorts,
            outputPorts,
            carried(settings, inputs),
            destWidth,
            settings.get(FabricOptions.OPTIMIZE),
            framing,
            settings.get(MULTICAST),
            settings.get(PRIORITIES),
            settings.get(ORDERED),
            maxPacket,
            settings.get(OVERFLOW),
            new Losses(settings, inputBlocks, inputPorts, cells ? OptionalInt.of(1) : maxPacket)
                .dropping(),
            settings.get(QUEUE_STATUS),
            routes,
            routing.paths(inputs, routes),
            edge(settings, ports, cells, maxPacket.isPresent()));
    outputBlocks.stream()
        .filter(block -> passesTornPackets(spec, outputPorts.get(block.number())))
        .findFirst()
        .ifPresent(
            block ->
                block.warning(
                    ("a packet that a time-out or one clock's reset cuts short would leave %s as a good"
                            + " one; mark it with `user_width` and `bad_bit`, or drop it with a"
                            + " `packet_fifo` at each such output")
                        .formatted(block.label())));
    return spec;
  }

  private static boolean passesTornPackets(FabricSpec spec, Port output) {
    return !output.stages().stores()
        && Stream.concat(
                Stream.of(output),
                spec.inputPorts().stream()
                    .filter(input -> spec.paths().has(input.number(), output.number())))
            .anyMatch(port -> new Chain(spec, port).tears());
  }

  private static EdgeSpec edge(
      Settings settings, List<Port> ports, boolean cells, boolean limited) {
    boolean table = settings.get(FabricOptions.ROUTE_TABLE);
    boolean registers = settings.getOr(REGISTERS, table);
    if (table && !registers) {
      settings.error(REGISTERS, "route_table is written through the registers; remove this");
    } else if (registers && ports.stream().anyMatch(port -> port.number() >= MOST_COUNTED)) {
      settings.error(REGISTERS, "the registers have room for %d ports", MOST_COUNTED);
    }
    boolean marks =
        ports.stream()
            .anyMatch(
                port -> port.crosses() || port.stages().stores() || port.stages().timeout() > 0);
    int asked = settings.find(BAD_BIT).orElse(-1);
    int badBit = marks && !cells ? asked : -1;
    if (badBit != asked) {
      settings.warning(
          BAD_BIT,
          "bad_bit has no effect: it needs packets and a packet_fifo, a time-out or a clock");
    }
    if (asked >= settings.get(USER_WIDTH)) {
      settings.error(BAD_BIT, "tuser has no such bit; set user_width to %d or more", asked + 1);
    }
    return new EdgeSpec(
        settings.get(LAST),
        settings.get(INPUT_ID),
        badBit,
        limited && !settings.get(FabricOptions.TRUST_LENGTH),
        settings.get(FabricOptions.RESET_ACTIVE) == Level.LOW,
        settings.get(FabricOptions.ASYNC_RESET),
        settings.get(FabricOptions.MEMORY_STYLE),
        settings.get(FabricOptions.STATUS),
        registers,
        settings.getOr(
            FabricOptions.WRAPPER, ports.stream().anyMatch(port -> !port.name().isEmpty())));
  }

  private static Map<Signal, Integer> carried(Settings settings, int inputs) {
    Map<Signal, Integer> carried = new EnumMap<>(Signal.class);
    carried.put(Signal.ID, idWidth(settings, inputs));
    Stream.of(Signal.values())
        .filter(Signal::carried)
        .forEach(signal -> carried.computeIfAbsent(signal, row -> row.read(settings)));
    return Collections.unmodifiableMap(carried);
  }

  private static int idWidth(Settings settings, int inputs) {
    int needed = settings.get(INPUT_ID) ? Bits.indexWidth(inputs) : 0;
    int width = settings.getOr(ID_WIDTH, needed);
    if (width < needed) {
      settings.error(ID_WIDTH, "input_id needs %d bits for %d inputs", needed, inputs);
    }
    return width;
  }

  private static int count(Settings settings, Option<Integer> source, Architecture architecture) {
    int count = settings.get(source);
    if (count > architecture.mostPorts()) {
      throw settings.stop(
          source,
          "%s takes 1 to %d %s, not %d; %s",
          architecture.keyword(),
          architecture.mostPorts(),
          source.name(),
          count,
          count > Architecture.MOST_IN_ONE_SWITCH
              ? "only networks are larger"
              : "choose another architecture");
    }
    return count;
  }
}
