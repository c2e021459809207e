package dev.switchgen.packaging;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The module {@code NAME_ports}, which has one interface for each port. The model of
 * sg_ports.v.ftl, and what the files for other tools describe.
 *
 * @param parameters those that leave the pins as they are
 * @param loose its pins that belong to no clock and no bus
 * @param body the instance of the top module
 */
public record Wrapper(
    String name,
    List<ModuleHeader.Parameter> parameters,
    List<Clock> clocks,
    List<Bus> buses,
    List<Wire> loose,
    Section body) {

  /**
   * A pin, at the width of the description.
   *
   * @param role its name within a bus, such as {@code tdata}
   * @param vector whether it is declared with a range
   */
  public record Wire(String name, String role, boolean input, int width, boolean vector) {
    Wire(String prefix, String role, boolean input, int width) {
      this(prefix + role, role, input, width, width > 1);
    }
  }

  /**
   * A clock and its reset.
   *
   * @param name empty for the fabric's own
   * @param mhz 0 if it is not known
   */
  public record Clock(String name, String pin, String reset, boolean resetLow, double mhz) {
    private static final double USUAL_MHZ = 200;

    /** In nanoseconds; that of 200 MHz unless the description has the frequency. */
    public String period() {
      return String.format(Locale.ROOT, "%.3f", 1000 / (mhz > 0 ? mhz : USUAL_MHZ));
    }
  }

  /**
   * An AXI4-Stream interface, or else the AXI4-Lite one.
   *
   * @param members its pins in their order, with those that the standard does not have
   * @param wires those that the standard has
   */
  public record Bus(
      String name,
      boolean stream,
      boolean slave,
      Clock clock,
      List<Wire> members,
      List<Wire> wires) {
    /** Whether the standard has this member. */
    public boolean has(Wire member) {
      return wires.contains(member);
    }
  }

  public static Wrapper of(Pinout pinout) {
    FabricSpec spec = pinout.spec();
    List<Bus> buses = new ArrayList<>();
    for (Port port : spec.ports()) {
      List<Signal> signals =
          spec.signals().stream().filter(signal -> spec.has(signal, port)).toList();
      Function<Signal, Wire> wire =
          signal ->
              new Wire(
                  port.interfaceName() + "_",
                  signal.pin(),
                  port.input() == signal.forward(),
                  spec.bits(signal, port.dataWidth()));
      buses.add(
          new Bus(
              port.interfaceName(),
              true,
              port.input(),
              clock(spec, port.clock()),
              signals.stream().map(wire).toList(),
              signals.stream().filter(Signal::standard).map(wire).toList()));
    }
    List<Wire> control = wires(Pinout.CONTROL_BUS + "_", pinout.control());
    if (!control.isEmpty()) {
      buses.add(new Bus(Pinout.CONTROL_BUS, false, true, clock(spec, ""), control, control));
    }
    List<Clock> clocks = spec.clocks().stream().map(name -> clock(spec, name)).toList();
    List<Wire> loose = wires("", pinout.loose());

    Section body = Section.of("");
    Instance fabric =
        body.add(
            Instance.passing(
                "sg_top", "u_fabric", new ModuleHeader(pinout.coreParameters(), List.of())));
    clocks.forEach(
        clock -> fabric.connect(clock.pin(), clock.pin()).connect(clock.reset(), clock.reset()));
    for (List<Port> side : List.of(spec.inputPorts(), spec.outputPorts())) {
      for (Signal signal : spec.signals()) {
        List<Net> lanes = new ArrayList<>();
        for (Port port : side) {
          String pin = port.interfaceName() + "_" + signal.pin();
          int bits = spec.bits(signal, port.dataWidth());
          lanes.add(
              spec.has(signal, port)
                  ? Net.of(pin)
                  : port.input()
                      ? Net.constant(bits, 0)
                      : body.vector("unused_" + pin, Width.of(bits)));
        }
        Collections.reverse(lanes);
        fabric.connect(signal.flatPin(side.get(0).input()), Net.join(lanes));
      }
    }
    Stream.concat(control.stream(), loose.stream())
        .forEach(wire -> fabric.connect(wire.name(), wire.name()));
    return new Wrapper(spec.name(), pinout.coreParameters(), clocks, buses, loose, body);
  }

  /** Its parameters and pins, each with the meaning of the top module's pin behind it. */
  public static ModuleHeader header(Pinout pinout) {
    Wrapper wrapper = of(pinout);
    Map<String, String> meanings = new HashMap<>();
    pinout.header().pins().forEach(pin -> meanings.put(pin.name(), pin.meaning()));
    List<Pin> pins = new ArrayList<>();
    for (Clock clock : wrapper.clocks()) {
      pins.add(Pin.clock(clock.pin()));
      pins.add(Pin.scalar(clock.reset(), true, meanings.getOrDefault(clock.reset(), "")));
    }
    for (Bus bus : wrapper.buses()) {
      for (Wire wire : bus.members()) {
        String meaning =
            meanings.getOrDefault(bus.stream() ? "s_axis_" + wire.role() : wire.name(), "");
        pins.add(
            new Pin(
                wire.name(),
                wire.input(),
                wire.width(),
                wire.role().equals(Signal.DATA.pin()) ? "on " + bus.clock().pin() : meaning));
      }
    }
    wrapper
        .loose()
        .forEach(
            wire ->
                pins.add(
                    new Pin(
                        wire.name(),
                        wire.input(),
                        wire.width(),
                        meanings.getOrDefault(wire.name(), ""))));
    return new ModuleHeader(wrapper.parameters(), pins);
  }

  public Cell cell() {
    return Cell.of("sg_ports", this);
  }

  /** The names of the buses on a clock. */
  public List<String> clocked(Clock clock) {
    return buses.stream().filter(bus -> bus.clock().equals(clock)).map(Bus::name).toList();
  }

  private static Clock clock(FabricSpec spec, String name) {
    return new Clock(
        name,
        spec.edge().clockPin(name),
        spec.edge().resetPin(name),
        spec.edge().resetLow(),
        spec.edge().mhz().getOrDefault(name, 0.0));
  }

  private static List<Wire> wires(String prefix, List<Pin> pins) {
    return pins.stream()
        .map(pin -> new Wire(prefix, pin.name(), pin.input(), pin.width().value()))
        .toList();
  }
}
