package dev.switchgen.packaging;

import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.Pinout;
import dev.switchgen.packaging.Wrapper.Bus;
import dev.switchgen.packaging.Wrapper.Clock;
import dev.switchgen.packaging.Wrapper.Wire;
import dev.switchgen.spec.Names;
import dev.switchgen.tool.Version;
import java.util.List;
import java.util.stream.Stream;

/** A fabric as other tools see it: what every packaging template is given. */
public record Block(Wrapper ports, ModuleHeader top, Sources sources) {
  /**
   * Paths relative to the design's folder.
   *
   * @param verilog the wrapper included
   * @param xdc Vivado's constraints for the clock crossings
   * @param sdc those of Quartus
   */
  public record Sources(List<String> verilog, List<String> xdc, List<String> sdc) {}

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
