package dev.switchgen.packaging;

import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Signal;
import dev.switchgen.packaging.Wrapper.Bus;
import dev.switchgen.packaging.Wrapper.Clock;
import dev.switchgen.packaging.Wrapper.Wire;
import dev.switchgen.spec.Names;
import dev.switchgen.tool.Version;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fabric as other tools see it: what every packaging template is given. */
public record Block(Wrapper ports, ModuleHeader top, Sources sources, List<Route> paths) {
  /** A value of tdest that leads from one interface to another. */
  public record Route(String input, String tdest, String output) {}

  /**
   * Paths relative to the design's folder.
   *
   * @param verilog the wrapper included
   * @param tcl Vivado's constraints for the clock crossings
   * @param sdc those of Quartus
   */
  public record Sources(
      List<String> verilog, List<String> bench, List<String> tcl, List<String> sdc) {}

  public String name() {
    return ports.name();
  }

  public String vhdlName() {
    return Names.inVhdl(name());
  }

  public String version() {
    return Version.NUMBER;
  }

  /** The module with one interface for each port. */
  public String wrapper() {
    return name() + "_ports";
  }

  public List<ModuleHeader.Parameter> parameters() {
    return ports.parameters();
  }

  public List<Clock> clocks() {
    return ports.clocks();
  }

  public List<Bus> buses() {
    return ports.buses();
  }

  /** The wrapper's pins that no standard interface has. */
  public List<Wire> loose() {
    return Stream.concat(
            buses().stream().flatMap(bus -> bus.members().stream().filter(wire -> !bus.has(wire))),
            ports.loose().stream())
        .toList();
  }

  public List<Bus> streams() {
    return buses().stream().filter(Bus::stream).toList();
  }

  /** The pins that Platform Designer wants of AXI4-Lite, and that the wrapper lacks. */
  public List<Wire> protection() {
    return buses().stream()
        .filter(bus -> !bus.stream())
        .flatMap(
            bus ->
                Stream.of("awprot", "arprot")
                    .map(role -> new Wire(bus.name() + "_", role, true, 3)))
        .toList();
  }

  /** The module that Platform Designer gets. */
  public String component() {
    return protection().isEmpty() ? wrapper() : wrapper() + "_qsys";
  }

  /** What block-design tools may object to. */
  public List<String> doubts() {
    String odd =
        streams().stream()
            .flatMap(bus -> bus.wires().stream())
            .filter(wire -> wire.role().equals(Signal.DATA.pin()) && wire.width() % Byte.SIZE != 0)
            .map(Wire::name)
            .findFirst()
            .orElse("");
    return odd.isEmpty()
        ? List.of()
        : List.of(odd + " is not whole bytes, as the vendors' AXI4-Stream IP expects");
  }

  /** Each signal that any stream has, as at an input, and as wide as at the first that has it. */
  public List<Wire> roles() {
    Map<String, Wire> roles = new LinkedHashMap<>();
    for (Bus bus : streams()) {
      for (Wire wire : bus.members()) {
        roles.putIfAbsent(
            wire.role(),
            new Wire(
                wire.role(), wire.role(), wire.input() == bus.slave(), wire.width(), widens(wire)));
      }
    }
    return List.copyOf(roles.values());
  }

  /** Whether a stream's signal can have more than one bit. */
  public boolean widens(Wire wire) {
    return !List.of("tvalid", "tready", "tlast").contains(wire.role());
  }

  /** The {@link #roles} that the switch would drive on a stream, but does not have there. */
  public List<String> undriven(Bus bus) {
    return roles().stream()
        .filter(role -> role.input() != bus.slave())
        .map(Wire::role)
        .filter(role -> bus.members().stream().noneMatch(wire -> wire.role().equals(role)))
        .toList();
  }

  /** The wrapper's pins that belong to no stream. */
  public List<Wire> plainPins() {
    Set<Wire> members =
        streams().stream().flatMap(bus -> bus.members().stream()).collect(Collectors.toSet());
    return wrapperPins().stream().filter(pin -> !members.contains(pin)).toList();
  }

  /** The size of the AXI4-Lite address space. */
  public int controlBytes() {
    return 1 << Pinout.ADDRESS_BITS;
  }

  public List<Wire> topPins() {
    return top.pins().stream()
        .map(
            pin ->
                new Wire(
                    pin.name(),
                    pin.name(),
                    pin.input(),
                    pin.width().value(),
                    pin.shape() == Pin.Shape.VECTOR))
        .toList();
  }

  public List<Wire> wrapperPins() {
    Stream<Wire> clocks =
        clocks().stream()
            .flatMap(
                clock ->
                    Stream.of(
                        new Wire(clock.pin(), "clk", true, 1, false),
                        new Wire(clock.reset(), "rst", true, 1, false)));
    Stream<Wire> grouped = buses().stream().flatMap(bus -> bus.wires().stream());
    return Stream.of(clocks, grouped, loose().stream()).flatMap(pins -> pins).toList();
  }
}
