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
import static dev.switchgen.fabric.FabricOptions.USER_WIDTH;

import dev.switchgen.core.Dropping;
import dev.switchgen.core.Paths;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.Framing;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.fabric.edge.Level;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.fabric.edge.UserMode;
import dev.switchgen.lookup.Lookup;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import dev.switchgen.spec.Values;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a fabric's own options, and checks the rules that span them. */
public final class FabricReader {
  /** With virtual networks, each input has a table of its paths. */
  private static final int MOST_INTERFACES = 1024;

  /** What only a fabric with a choice of outputs has. */
  private static final List<Option<?>> DYNAMIC =
      List.of(
          MULTICAST,
          PRIORITIES,
          FabricOptions.VIRTUAL_NETWORKS,
          ORDERED,
          MAX_PACKET,
          OVERFLOW,
          QUEUE_STATUS,
          FabricOptions.ROUTE_FIELD,
          FabricOptions.ROUTE_TABLE,
          FabricOptions.LOOKUP);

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
    boolean fixed = settings.get(FabricOptions.STATIC_ROUTES);
    for (Option<?> option : fixed ? DYNAMIC : List.<Option<?>>of()) {
      if (settings.isSet(option)
          && (option.fallback() == null
              || !Values.of(settings.get(option)).equals(option.fallback()))) {
        throw settings.stop(option, "static routes have no %s; remove it", option.name());
      }
    }
    OptionalInt maxPacket =
        cells
            ? OptionalInt.empty()
            : settings.find(MAX_PACKET).map(OptionalInt::of).orElse(OptionalInt.empty());
    int networks = networks(settings, Math.max(inputs, outputs));
    List<PortBlocks> endpoints = PortBlocks.of(settings, false, outputs, inputs);
    List<PortBlocks> outputBlocks = PortBlocks.inNetworks(endpoints, networks);
    List<PortBlocks> inputBlocks =
        PortBlocks.inNetworks(PortBlocks.of(settings, true, inputs, outputs), networks);
    boolean checks =
        !cells
            && networks == 1
            && architecture.checksPackets()
            && dropsInCore(settings, inputBlocks);
    PortReader reader = new PortReader(settings, cells, maxPacket, checks);
    List<PortBlocks> blocks = Stream.concat(inputBlocks.stream(), outputBlocks.stream()).toList();
    PortFormats formats = new PortFormats(settings, blocks);
    List<Port> ports = blocks.stream().map(port -> reader.read(port, formats.read(port))).toList();
    List<Port> inputPorts = ports.subList(0, inputBlocks.size());
    List<Port> outputPorts = ports.subList(inputBlocks.size(), ports.size());
    RouteReader routing = new RouteReader(settings, endpoints);
    int destWidth = routing.destWidth();
    Routes routes = routing.routes(destWidth);
    Map<String, Double> mhz = frequencies(settings, ports);
    Optional<Lookup> lookup =
        LookupStage.read(settings, ports, inputs, cells, Optional.ofNullable(mhz.get("")));
    boolean written = lookup.filter(some -> !some.settings().isEmpty()).isPresent();
    Paths paths = routing.paths(inputs, routes);
    FabricSpec spec =
        new FabricSpec(
            name,
            inputPorts,
            outputPorts,
            carried(settings, inputs, formats.keep()),
            destWidth,
            settings.get(FabricOptions.OPTIMIZE),
            framing,
            settings.get(MULTICAST),
            settings.get(PRIORITIES),
            settings.get(ORDERED),
            maxPacket,
            settings.get(OVERFLOW),
            fixed
                ? Dropping.NONE
                : new Losses(
                        settings, inputBlocks, inputPorts, cells ? OptionalInt.of(1) : maxPacket)
                    .dropping(),
            settings.get(QUEUE_STATUS),
            fixed ? routing.fixed(paths) : routes.inNetworks(networks),
            paths.inNetworks(networks),
            networks,
            edge(
                settings,
                ports,
                Control.read(settings, inputPorts.size(), outputPorts.size(), written),
                mhz,
                cells,
                maxPacket.isPresent(),
                checks),
            lookup,
            LineRate.read(settings, blocks));
    new Doubts(spec, settings, blocks).report();
    return spec;
  }

  private static int networks(Settings settings, int ports) {
    int networks = settings.get(FabricOptions.VIRTUAL_NETWORKS);
    if (networks > 1
        && (settings.isSet(FabricOptions.LOOKUP) || settings.get(FabricOptions.ROUTE_TABLE))) {
      throw settings.stop(
          FabricOptions.VIRTUAL_NETWORKS,
          "a lookup or a route_table knows only one network; use `routes`");
    } else if (networks > 1 && networks * ports > MOST_INTERFACES) {
      throw settings.stop(
          FabricOptions.VIRTUAL_NETWORKS,
          "the networks may have %d interfaces each way in all, not %d",
          MOST_INTERFACES,
          networks * ports);
    }
    return networks;
  }

  /** Whether every input drops, with no queues before the core. */
  private static boolean dropsInCore(Settings settings, List<PortBlocks> inputs) {
    return settings.get(OVERFLOW) == Overflow.DROP
        && !settings.get(QUEUE_STATUS)
        && !settings.isSet(FabricOptions.CLASS_WEIGHTS)
        && inputs.stream()
            .allMatch(
                input -> input.find(PortOptions.OVERFLOW).orElse(Overflow.DROP) == Overflow.DROP);
  }

  private static EdgeSpec edge(
      Settings settings,
      List<Port> ports,
      Control control,
      Map<String, Double> mhz,
      boolean cells,
      boolean limited,
      boolean checks) {
    boolean marks =
        checks
            || settings.isSet(FabricOptions.LOOKUP)
            || control.registers()
            || ports.stream()
                .anyMatch(
                    port ->
                        port.crosses() || port.stages().stores() || port.stages().timeout() > 0);
    int asked = settings.find(BAD_BIT).orElse(-1);
    int badBit = marks && !cells ? asked : -1;
    if (badBit != asked) {
      settings.warning(
          BAD_BIT,
          "bad_bit has no effect: it needs packets and a packet_fifo, a time-out, a clock or registers");
    }
    if (asked >= settings.get(USER_WIDTH)) {
      settings.error(BAD_BIT, "tuser has no such bit; set user_width to %d or more", asked + 1);
    }
    MemoryStyle style = settings.get(FabricOptions.MEMORY_STYLE);
    return new EdgeSpec(
        settings.get(LAST),
        settings.get(INPUT_ID),
        badBit,
        limited && !settings.get(FabricOptions.TRUST_LENGTH),
        checks,
        settings.get(FabricOptions.RESET_ACTIVE) == Level.LOW,
        settings.get(FabricOptions.ASYNC_RESET),
        settings.find(FabricOptions.QUEUE_STYLE).orElse(style),
        settings.find(FabricOptions.FIFO_STYLE).orElse(style),
        userMode(settings, ports),
        settings.get(FabricOptions.STATUS),
        control,
        settings.getOr(
            FabricOptions.WRAPPER, ports.stream().anyMatch(port -> !port.name().isEmpty())),
        mhz);
  }

  private static UserMode userMode(Settings settings, List<Port> ports) {
    int bits = settings.get(USER_WIDTH);
    int width = settings.get(FabricOptions.DATA_WIDTH);
    UserMode mode = bits == 0 ? UserMode.OR : settings.get(FabricOptions.USER_MODE);
    if (mode != UserMode.PER_BYTE) {
      return mode;
    } else if (width % Byte.SIZE != 0
        || ports.stream()
            .anyMatch(port -> port.dataWidth() % Byte.SIZE != 0 || port.format().sampled())) {
      throw settings.stop(
          FabricOptions.USER_MODE, "per_byte needs whole bytes at every port, and no `adapt`");
    } else if (bits % (width / Byte.SIZE) != 0) {
      throw settings.stop(
          USER_WIDTH,
          "per_byte shares tuser among the fabric's %1$d bytes; use a multiple of %1$d",
          width / Byte.SIZE);
    } else if (settings.isSet(BAD_BIT)) {
      throw settings.stop(
          BAD_BIT, "with user_mode = per_byte no bit belongs to a whole beat; remove this");
    }
    return mode;
  }

  private static Map<String, Double> frequencies(Settings settings, List<Port> ports) {
    Map<String, String> clocks = new TreeMap<>();
    ports.stream()
        .filter(Port::crosses)
        .forEach(port -> clocks.put(port.clock().toLowerCase(Locale.ROOT), port.clock()));
    boolean ambiguous = clocks.put(EdgeSpec.OWN_CLOCK, "") != null;
    Map<String, Double> mhz = new TreeMap<>();
    settings
        .find(FabricOptions.CLOCK)
        .orElseGet(TreeMap::new)
        .forEach(
            (name, block) -> {
              String clock = clocks.get(name);
              if (clock == null) {
                block
                    .site()
                    .errorAtKey(
                        "no port has the clock "
                            + Diagnostic.quote(name)
                            + "; "
                            + Spelling.hint(name, List.copyOf(clocks.keySet())));
              } else if (ambiguous && clock.isEmpty()) {
                block
                    .site()
                    .errorAtKey(
                        "a port's clock is called clk, as the fabric's is; give it another name");
              }
              mhz.put(clock == null ? name : clock, block.get(FabricOptions.MHZ));
            });
    return Collections.unmodifiableMap(mhz);
  }

  private static Map<Signal, Integer> carried(Settings settings, int inputs, boolean keep) {
    Map<Signal, Integer> carried = new EnumMap<>(Signal.class);
    carried.put(Signal.KEEP, keep ? 1 : 0);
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
