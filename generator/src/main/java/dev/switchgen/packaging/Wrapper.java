package dev.switchgen.packaging;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The module {@code NAME_ports}, which has one interface for each port. The model of
 * sg_ports.v.ftl, and what the files for other tools describe.
 *
 * @param parameters those that leave the pins as they are
 * @param loose its pins that belong to no clock and no bus
 * @param fabric the instance of the top module
 */
public record Wrapper(
    String name,
    List<ModuleHeader.Parameter> parameters,
    List<Clock> clocks,
    List<Bus> buses,
    List<Wire> loose,
    Instance fabric) {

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
   */
  public record Clock(String name, String pin, String reset, boolean resetLow) {}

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
      List<Signal> signals = spec.signals();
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

    Instance fabric =
        Instance.passing(
            "sg_top", "u_fabric", new ModuleHeader(pinout.coreParameters(), List.of()));
    clocks.forEach(
        clock -> fabric.connect(clock.pin(), clock.pin()).connect(clock.reset(), clock.reset()));
    for (List<Port> side : List.of(spec.inputPorts(), spec.outputPorts())) {
      for (Signal signal : spec.signals()) {
        List<Net> lanes = new ArrayList<>();
        side.forEach(port -> lanes.add(Net.of(port.interfaceName() + "_" + signal.pin())));
        Collections.reverse(lanes);
        fabric.connect(signal.flatPin(side.get(0).input()), Net.join(lanes));
      }
    }
    Stream.concat(control.stream(), loose.stream())
        .forEach(wire -> fabric.connect(wire.name(), wire.name()));
    return new Wrapper(spec.name(), pinout.coreParameters(), clocks, buses, loose, fabric);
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
        name, spec.edge().clockPin(name), spec.edge().resetPin(name), spec.edge().resetLow());
  }

  private static List<Wire> wires(String prefix, List<Pin> pins) {
    return pins.stream()
        .map(pin -> new Wire(prefix, pin.name(), pin.input(), pin.width().value()))
        .toList();
  }
}
