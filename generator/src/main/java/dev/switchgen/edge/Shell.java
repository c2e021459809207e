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
  private record Build(
      boolean input, PortFormat format, PortStages asked, List<Stage> stages, boolean packed) {
    Build(FabricSpec spec, Port port) {
      this(
          port.input(),
          port.format(),
          port.stages(),
          new Chain(spec, port).stages(),
          new Chain(spec, port).packed());
    }
  }

  /** A port's module, and the name under which the shell instantiates it. */
  private record Shared(String cell, PortModule module) {}

  static Cell around(SwitchModule inner) {
    Pinout pinout = inner.pinout();
    FabricSpec spec = pinout.spec();
    Map<Build, List<Port>> alike =
        spec.ports().stream()
            .filter(spec::staged)
            .collect(
                Collectors.groupingBy(
                    port -> new Build(spec, port), LinkedHashMap::new, Collectors.toList()));
    Map<Build, Shared> modules = new HashMap<>();
    alike.forEach(
        (build, ports) ->
            modules.put(
                build, new Shared("sg_" + ports.get(0).id(), PortModule.of(pinout, ports))));

    List<Section> sections = new ArrayList<>(resets(spec));
    sections.add(wires(inner));
    spec.ports()
        .forEach(port -> sections.add(port(pinout, port, modules.get(new Build(spec, port)))));
    Section middle = Section.of("");
    RegisterMap registers = new RegisterMap(pinout);
    if (spec.edge().registers()) {
      PortReports.addInterrupts(pinout, middle);
      middle.add(registers.instance());
    }
    middle.add(instance(inner));
    sections.add(middle);

    Cell top =
        Cell.of(
                "sg_shell",
                new Shell(
                    spec,
                    inner.architecture(),
                    pinout.header(),
                    sections,
                    PortReports.flags(pinout)))
            .using(inner.cell());
    for (List<Port> ports : alike.values()) {
      Shared shared = Objects.requireNonNull(modules.get(new Build(spec, ports.get(0))));
      top =
          top.using(
              shared.cell(),
              Styles.apply(
                  Cell.of("sg_port", shared.module()).named(role(spec, ports)),
                  ports.get(0).stages().style()));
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
    if (new RegisterMap(pinout).hasPeaks() && !pinout.spec().followsPackets()) {
      section.scalar(RegisterMap.CLEAR_PEAKS);
    }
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
    for (Signal signal : signals) {
      Width bits = pinout.width(signal, port.dataWidth());
      String spare = "unused_" + port.id() + "_" + signal.pin();
      if (!spec.has(signal)) {
        outside.put(
            signal, port.input() ? Net.constant(bits.value(), 0) : section.vector(spare, bits));
      } else if (port.input() && !spec.has(signal, port)) {
        section.assign(section.vector(spare, bits), pinout.lane(port, signal));
        outside.put(signal, Net.constant(1, 1).repeated(bits));
      }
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
    new PortReports(pinout, port).addTo(section);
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
      if (pin.input()) {
        instance.connect(pin.cellName(), Net.of(RegisterMap.OUTPUT_ENABLE).part(port.number(), 1));
        continue;
      }
      instance.connect(
          pin.cellName(),
          pin.shape() == Pin.Shape.VECTOR
              ? section.vector(wire, pin.width())
              : section.scalar(wire));
    }
    return instance;
  }
}
