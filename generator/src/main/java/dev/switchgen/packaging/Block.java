package dev.switchgen.packaging;

import dev.switchgen.core.Core;
import dev.switchgen.edge.Pinout;
import java.util.List;
import java.util.stream.Stream;

/**
 * A fabric as other tools see it: what every packaging template is given.
 *
 * @param parameters those that leave the pins as they are
 * @param buses the AXI interfaces of the per-port wrapper
 * @param loose the wrapper's pins that belong to no clock and no bus
 * @param flat the top module's pins, but for clocks and resets
 */
public record Block(
    String name,
    String version,
    List<Core.Parameter> parameters,
    List<Clock> clocks,
    List<Bus> buses,
    List<Wire> loose,
    List<Wire> flat,
    Sources sources) {

  /**
   * A pin.
   *
   * @param role its name within a bus, such as {@code tdata}
   */
  public record Wire(String name, String role, boolean input, int width) {}

  /**
   * A clock and its reset.
   *
   * @param name empty for the fabric's own
   */
  public record Clock(String name, String pin, String reset, boolean resetLow) {}

  /** An AXI4-Stream interface, or else the AXI4-Lite one. */
  public record Bus(String name, boolean stream, boolean slave, Clock clock, List<Wire> wires) {}

  /**
   * Paths relative to the design's folder.
   *
   * @param verilog the wrapper included
   * @param xdc Vivado's constraints for the clock crossings
   * @param sdc those of Quartus
   */
  public record Sources(List<String> verilog, List<String> xdc, List<String> sdc) {}

  /** The module with one interface for each port. */
  public String wrapper() {
    return name + "_ports";
  }

  /** The size of the AXI4-Lite address space. */
  public int controlBytes() {
    return 1 << Pinout.ADDRESS_BITS;
  }

  public List<Wire> topPins() {
    return Stream.concat(clockPins(), flat.stream()).toList();
  }

  public List<Wire> wrapperPins() {
    Stream<Wire> grouped = buses.stream().flatMap(bus -> bus.wires().stream());
    return Stream.of(clockPins(), grouped, loose.stream()).flatMap(pins -> pins).toList();
  }

  private Stream<Wire> clockPins() {
    return clocks.stream()
        .flatMap(
            clock ->
                Stream.of(
                    new Wire(clock.pin(), "clk", true, 1),
                    new Wire(clock.reset(), "rst", true, 1)));
  }
}
