package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Limit;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.ModuleHeader.Parameter;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The parameters and pins of a fabric's top module, and the widths that its inner modules share.
 */
public record Pinout(FabricSpec spec, Core core, int mostPorts) {
  /** Bits of an AXI4-Lite address. */
  public static final int ADDRESS_BITS = 16;

  /** What the names of the AXI4-Lite pins start with. */
  public static final String CONTROL_BUS = "s_axil";

  /** Bits of a counter. */
  public static final int COUNT_BITS = 32;

  /** The fewest bits that number the outputs, however many they are. */
  static final String NUMBER_BITS = "OUTPUTS > 1 ? $clog2(OUTPUTS) : 1";

  /** Whether the port counts are parameters. */
  public boolean regular() {
    return core.has(Trait.REGULAR) && core.pins().isEmpty() && freeDest();
  }

  /** Whether the width of tdest is a parameter. */
  public boolean freeDest() {
    return !spec.routed() && !spec.shelled();
  }

  /** How many inputs, or how many outputs. */
  public Width count(boolean inputs) {
    int count = inputs ? spec.inputs() : spec.outputs();
    return regular() ? Width.named(inputs ? "INPUTS" : "OUTPUTS", count) : Width.of(count);
  }

  /** The width of a signal at one port with this much data. */
  public Width width(Signal signal, int data) {
    int bits = spec.bits(signal, data);
    if (signal == Signal.DEST && freeDest()) {
      return Width.named("DEST_WIDTH", bits);
    }
    return isParameter(signal) ? Width.named(signal.parameter(), bits) : Width.of(bits);
  }

  /** The width of a signal at one port of the switch inside. */
  public Width width(Signal signal) {
    return width(signal, spec.dataWidth());
  }

  /** Where a port's share of a flat pin begins. */
  public Width offset(Port port, Signal signal) {
    return widthOfFirst(port.number(), port.input(), signal);
  }

  /** A port's share of a flat pin. */
  public Net lane(Port port, Signal signal) {
    return Net.of(signal.flatPin(port.input()))
        .slice(offset(port, signal), width(signal, port.dataWidth()));
  }

  public ModuleHeader header() {
    List<Pin> pins = new ArrayList<>();
    EdgeSpec edge = spec.edge();
    String reset =
        (edge.asyncReset() ? "asynchronous" : "synchronous")
            + ", active "
            + (edge.resetLow() ? "low" : "high");
    for (String clock : spec.clocks()) {
      pins.add(Pin.clock(edge.clockPin(clock)));
      pins.add(Pin.scalar(edge.resetPin(clock), true, reset));
    }
    pins.addAll(streams(spec.signals(), spec.oneWidth()));
    control().forEach(pin -> pins.add(pin.named(CONTROL_BUS + "_" + pin.name())));
    pins.addAll(loose());
    return new ModuleHeader(parameters(), List.copyOf(pins));
  }

  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>();
    if (regular()) {
      List<Limit> ports = List.of(Limit.between(1, mostPorts));
      all.add(new Parameter("INPUTS", spec.inputs(), "input ports", ports));
      all.add(new Parameter("OUTPUTS", spec.outputs(), "output ports", ports));
    }
    all.addAll(carriedParameters());
    if (regular() && spec.destWidth() == spec.coreRequest().destBits()) {
      all.add(
          new Parameter(
              "DEST_WIDTH",
              spec.multicast() ? "OUTPUTS" : NUMBER_BITS,
              false,
              "bits of tdest",
              destLimits()));
    } else if (freeDest()) {
      all.add(new Parameter("DEST_WIDTH", spec.destWidth(), "bits of tdest", destLimits()));
    }
    all.addAll(coreParameters());
    return List.copyOf(all);
  }

  /** Those that give the widths of the signals that are only carried. */
  List<Parameter> carriedParameters() {
    Map<String, Parameter> all = new LinkedHashMap<>();
    for (Signal signal : spec.signals().stream().filter(this::isParameter).toList()) {
      String meaning = "bits of " + signal.pin();
      all.putIfAbsent(
          signal.parameter(),
          signal.travel() == Signal.Travel.BYTE
              ? new Parameter(
                  signal.parameter(), "(DATA_WIDTH + 7) / 8", false, meaning, limits(signal))
              : new Parameter(
                  signal.parameter(),
                  spec.bits(signal, spec.dataWidth()),
                  meaning,
                  limits(signal)));
    }
    return List.copyOf(all.values());
  }

  /** Those of the core, which leave the pins as they are. */
  public List<Parameter> coreParameters() {
    return core.parameters().stream()
        .map(own -> new Parameter(own.name(), own.value(), own.meaning(), own.limits()))
        .toList();
  }

  /** The flat pins of the inputs and the outputs, at the fabric's width or at each port's own. */
  List<Pin> streams(List<Signal> signals, boolean inside) {
    List<Pin> pins = new ArrayList<>();
    for (boolean inputs : List.of(true, false)) {
      for (Signal signal : signals) {
        Width all =
            inside
                ? count(inputs).times(width(signal))
                : widthOfFirst(count(inputs).value(), inputs, signal);
        pins.add(new Pin(signal.flatPin(inputs), inputs == signal.forward(), all, meaning(signal)));
      }
    }
    return pins;
  }

  /** The pins that belong to no clock and no bus: the architecture's own, then the edge's. */
  public List<Pin> loose() {
    return Stream.concat(
            corePins().stream(),
            Stream.of(Status.values()).flatMap(status -> status.pin(this).stream()))
        .toList();
  }

  /** Whether the registers rewrite the tables of a network. */
  public boolean writesRoutes() {
    return spec.edge().registers() && core.pins().containsAll(Core.ROUTE_PORT);
  }

  /** Those of the core that the top module has too. */
  public List<Pin> corePins() {
    return core.pins().stream()
        .filter(pin -> !writesRoutes() || !Core.ROUTE_PORT.contains(pin))
        .toList();
  }

  /** The AXI4-Lite pins, each without its prefix. */
  public List<Pin> control() {
    if (!spec.edge().registers()) {
      return List.of();
    }
    return List.of(
        new Pin("awaddr", true, ADDRESS_BITS, "AXI4-Lite, on clk"),
        Pin.scalar("awvalid", true, ""),
        Pin.scalar("awready", false, ""),
        new Pin("wdata", true, 32, ""),
        new Pin("wstrb", true, 4, ""),
        Pin.scalar("wvalid", true, ""),
        Pin.scalar("wready", false, ""),
        new Pin("bresp", false, 2, ""),
        Pin.scalar("bvalid", false, ""),
        Pin.scalar("bready", true, ""),
        new Pin("araddr", true, ADDRESS_BITS, ""),
        Pin.scalar("arvalid", true, ""),
        Pin.scalar("arready", false, ""),
        new Pin("rdata", false, 32, ""),
        new Pin("rresp", false, 2, ""),
        Pin.scalar("rvalid", false, ""),
        Pin.scalar("rready", true, ""));
  }

  private List<Limit> destLimits() {
    return List.of(
        spec.multicast()
            ? new Limit("one bit for each output", "%s != OUTPUTS")
            : new Limit(
                "enough for the outputs and at most " + RouteReader.WIDEST_NUMBER,
                "%s < DEST_W || %s > " + RouteReader.WIDEST_NUMBER));
  }

  /** What the readers demand of a description, for the width of a carried signal. */
  private List<Limit> limits(Signal signal) {
    List<Limit> limits = new ArrayList<>(List.of(signal.range()));
    boolean packs =
        spec.has(Signal.KEEP)
            && spec.outputPorts().stream().anyMatch(port -> port.stages().stores());
    if (signal == Signal.DATA) {
      spec.routes()
          .field()
          .ifPresent(bits -> limits.add(Limit.atLeast(bits.high() + 1, "route_field")));
    } else if (signal == Signal.USER && spec.edge().badBit() > 0) {
      limits.add(Limit.atLeast(spec.edge().badBit() + 1, "bad_bit"));
    } else if (signal == Signal.ID && spec.edge().inputId()) {
      limits.add(
          new Limit(
              "enough to number the inputs for input_id",
              spec.networks() == 1 ? "%s < $clog2(INPUTS)" : "%s < " + spec.stampBits()));
    } else if (signal.travel() == Signal.Travel.BYTE && packs) {
      limits.add(new Limit("exactly an eighth of DATA_WIDTH", "8*%s != DATA_WIDTH"));
    }
    return limits;
  }

  private boolean isParameter(Signal signal) {
    return signal.carried()
        && (spec.resizable() || signal.travel().compareTo(Signal.Travel.BYTE) > 0)
        && !(signal == Signal.USER && spec.userPerByte());
  }

  private Width widthOfFirst(int count, boolean inputs, Signal signal) {
    List<Port> ports = (inputs ? spec.inputPorts() : spec.outputPorts()).subList(0, count);
    return isParameter(signal)
        ? width(signal).times(count)
        : Width.of(ports.stream().mapToInt(port -> spec.bits(signal, port.dataWidth())).sum());
  }

  private String meaning(Signal signal) {
    if (signal != Signal.DEST || spec.routes().listed()) {
      return signal.meaning();
    }
    String output = spec.networks() == 1 ? "output" : "endpoint";
    return spec.multicast() ? "a mask of " + output + "s" : "the " + output + "'s number";
  }
}
