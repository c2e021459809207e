package dev.switchgen.edge;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The top module of a fabric that has more than a switch: the ports' stages, the resets, the
 * counters and the registers. The model of sg_shell.v.ftl.
 */
public record Shell(
    FabricSpec spec,
    String architecture,
    ModuleHeader header,
    List<Section> sections,
    List<Flag> flags) {

  /** A status pin that pulses, with what makes each port's bit do so in the next cycle. */
  public record Flag(String pin, List<Net> causes) {}

  /** What ports must agree in to share a module. */
  private record Build(boolean input, int dataWidth, boolean crosses, PortStages stages) {
    Build(Port port) {
      this(port.input(), port.dataWidth(), port.crosses(), port.stages());
    }
  }

  /** A port's module, and the name under which the shell instantiates it. */
  private record Shared(String cell, PortModule module) {}

  private static final List<Event> LOSSES =
      List.of(Event.OVERFLOW, Event.OVERSIZE, Event.BAD, Event.TIMEOUTS);

  static Cell around(SwitchModule inner) {
    Pinout pinout = inner.pinout();
    FabricSpec spec = pinout.spec();
    Map<Build, List<Port>> alike =
        spec.ports().stream()
            .filter(spec::staged)
            .collect(Collectors.groupingBy(Build::new, LinkedHashMap::new, Collectors.toList()));
    Map<Build, Shared> modules = new HashMap<>();
    alike.forEach(
        (build, ports) ->
            modules.put(
                build, new Shared("sg_" + ports.get(0).id(), PortModule.of(pinout, ports))));

    List<Section> sections = new ArrayList<>(resets(spec));
    sections.add(wires(inner));
    spec.ports().forEach(port -> sections.add(port(pinout, port, modules.get(new Build(port)))));
    Section middle = Section.of("");
    RegisterMap registers = new RegisterMap(pinout);
    if (spec.edge().registers()) {
      middle.add(registers.instance());
    }
    middle.add(instance(inner));
    sections.add(middle);

    Cell top =
        Cell.of(
                "sg_shell",
                new Shell(spec, inner.architecture(), pinout.header(), sections, flags(spec)))
            .using(inner.cell());
    for (List<Port> ports : alike.values()) {
      Shared shared = Objects.requireNonNull(modules.get(new Build(ports.get(0))));
      top = top.using(shared.cell(), Cell.of("sg_port", shared.module()).named(role(spec, ports)));
    }
    return spec.edge().registers() ? top.using(registers.cell()) : top;
  }

  /** The wire that has a signal for all inputs of the switch inside, or for all its outputs. */
  static String innerWire(boolean inputs, Signal signal) {
    return (inputs ? "s_" : "m_") + signal.pin();
  }

  /** The wire on which a port's stages report something. */
  static Net report(Port port, String name) {
    return Net.of(port.id() + "_" + name);
  }

  /** A module is named after its port, after the first if several share it, or after its side. */
  private static String role(FabricSpec spec, List<Port> ports) {
    Port first = ports.get(0);
    String side = first.input() ? "input" : "output";
    if (ports.size() > 1 && ports.size() == (first.input() ? spec.inputs() : spec.outputs())) {
      return side;
    }
    return first.name().isEmpty() ? first.id() : first.name() + "_" + side;
  }

  private static List<Section> resets(FabricSpec spec) {
    EdgeSpec edge = spec.edge();
    if (!edge.asyncReset() && !edge.resetLow()) {
      return List.of();
    }
    Section section = Section.of("The resets, active high and in step with their clocks.");
    for (String clock : spec.clocks()) {
      Net pin = Net.of(edge.resetPin(clock));
      Net asked = edge.resetLow() ? pin.inverted() : pin;
      Net reset = section.scalar(edge.reset(clock));
      if (edge.asyncReset()) {
        section
            .add(Instance.of("sg_reset_synchronizer", "u_" + edge.clockPin(clock) + "_reset"))
            .connect("clk_i", edge.clockPin(clock))
            .connect("async_rst_i", asked)
            .connect("held_o", reset);
      } else {
        section.assign(reset, asked);
      }
    }
    return List.of(section);
  }

  private static Section wires(SwitchModule inner) {
    Pinout pinout = inner.pinout();
    Section section = Section.of("The ports of the switch inside.");
    for (boolean inputs : List.of(true, false)) {
      pinout
          .spec()
          .switched()
          .forEach(
              signal ->
                  section.vector(
                      innerWire(inputs, signal), pinout.count(inputs).times(pinout.width(signal))));
    }
    inner.toShell().forEach(pin -> section.vector(pin.name(), pin.width()));
    return section;
  }

  private static Instance instance(SwitchModule inner) {
    FabricSpec spec = inner.spec();
    Instance instance =
        Instance.passing("sg_fabric", "u_switch", inner.header())
            .connect("clk", "clk")
            .connect("rst", spec.edge().reset(""));
    for (boolean inputs : List.of(true, false)) {
      spec.switched()
          .forEach(signal -> instance.connect(signal.flatPin(inputs), innerWire(inputs, signal)));
    }
    Stream.concat(inner.throughShell().stream(), inner.toShell().stream())
        .forEach(pin -> instance.connect(pin.name(), pin.name()));
    return instance;
  }

  private static Section port(Pinout pinout, Port port, @Nullable Shared shared) {
    FabricSpec spec = pinout.spec();
    Section section =
        Section.of(
            (port.input() ? "Input " : "Output ")
                + port.number()
                + (port.name().isEmpty() ? "" : ": " + port.name()));
    Map<Signal, Net> outside = new EnumMap<>(Signal.class);
    if (spec.edge().asyncReset()) {
      // The handshake stops with the reset, before any clock edge.
      Signal own = port.input() ? Signal.READY : Signal.VALID;
      Net ungated = section.scalar(port.id() + "_ungated_" + own.pin());
      section.assign(
          pinout.lane(port, own), ungated.and(Net.of(spec.edge().reset(port.clock())).inverted()));
      outside.put(own, ungated);
    }
    List<Signal> signals = new Chain(spec, port).signals();
    if (signals.contains(Signal.TORN)) {
      outside.put(
          Signal.TORN,
          port.input() ? Net.constant(1, 0) : section.scalar("unused_" + port.id() + "_torn"));
    }
    Function<Signal, Net> outer =
        signal -> outside.computeIfAbsent(signal, same -> pinout.lane(port, same));
    Function<Signal, Net> inner =
        signal ->
            !spec.switched().contains(signal)
                ? Net.constant(1, 0)
                : Net.of(innerWire(port.input(), signal))
                    .part(Width.of(port.number()), pinout.width(signal));
    Function<Signal, Net> from = port.input() ? outer : inner;
    Function<Signal, Net> to = port.input() ? inner : outer;
    if (shared == null) {
      for (Signal signal : signals) {
        section.assign(
            (signal.forward() ? to : from).apply(signal),
            (signal.forward() ? from : to).apply(signal));
      }
    } else {
      Instance stages = stages(spec, port, shared, section);
      signals.forEach(signal -> stages.connect(PortModule.pin(true, signal), from.apply(signal)));
      signals.forEach(signal -> stages.connect(PortModule.pin(false, signal), to.apply(signal)));
    }
    statuses(pinout, port, section);
    return section;
  }

  private static Instance stages(FabricSpec spec, Port port, Shared shared, Section section) {
    Instance instance =
        section
            .add(Instance.passing(shared.cell(), "u_" + port.id(), shared.module().header()))
            .connect("clk_i", "clk")
            .connect("rst_i", spec.edge().reset(""));
    if (port.crosses()) {
      instance
          .connect("port_clk_i", spec.edge().clockPin(port.clock()))
          .connect("port_rst_i", spec.edge().reset(port.clock()));
    }
    for (Pin pin : shared.module().reports()) {
      String wire = report(port, pin.name()).text();
      instance.connect(
          pin.cellName(),
          pin.shape() == Pin.Shape.VECTOR
              ? section.vector(wire, pin.width())
              : section.scalar(wire));
    }
    return instance;
  }

  /** A port's share of the status pins, and its counters. */
  private static void statuses(Pinout pinout, Port port, Section section) {
    FabricSpec spec = pinout.spec();
    int number = port.number();
    if (port.input() && Status.STATUS_HIGH.in(spec)) {
      boolean marked = port.stages().highMark() > 0;
      section.assign(
          Status.STATUS_HIGH.net().part(number, 1),
          marked ? report(port, Chain.HIGH) : Net.constant(1, 0));
      section.assign(
          Status.STATUS_LOW.net().part(number, 1),
          marked ? report(port, Chain.LOW) : Net.constant(1, 1));
    }
    // A packet that a source's time-out cuts still leaves, so it is no drop.
    if (port.input()
        && Event.TIMEOUTS.at(spec, port)
        && !spec.edge().status()
        && !spec.edge().registers()) {
      section.assign(
          section.scalar("unused_" + port.id() + "_timeout"), report(port, Chain.TIMEOUT));
    }
    Status total = port.input() ? Status.DROP_COUNT : Status.DISCARD_COUNT;
    if (total.in(spec)) {
      new Tally(spec, port, port.input() ? PacketFifo.CAUSES : LOSSES)
          .count(
              section,
              port.id() + (port.input() ? "_drops" : "_discards"),
              total.net().part(number, Pinout.COUNT_BITS));
    }
    new RegisterMap(pinout)
        .counters(port)
        .forEach(
            (event, register) ->
                new Tally(spec, port, List.of(event))
                    .count(
                        section,
                        register.name(),
                        section.vector(register.name(), Width.of(Pinout.COUNT_BITS))));
  }

  private static List<Flag> flags(FabricSpec spec) {
    return Stream.of(
            flag(spec, Status.STATUS_NO_ROUTE, spec.inputPorts(), List.of(Event.NO_ROUTE)),
            flag(spec, Status.STATUS_DROPPED, spec.inputPorts(), LOSSES),
            flag(spec, Status.STATUS_DISCARDED, spec.outputPorts(), LOSSES))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Flag> flag(
      FabricSpec spec, Status status, List<Port> ports, List<Event> events) {
    return status.in(spec)
        ? Optional.of(
            new Flag(
                status.pinName(),
                ports.stream().map(port -> new Tally(spec, port, events).any()).toList()))
        : Optional.empty();
  }
}
