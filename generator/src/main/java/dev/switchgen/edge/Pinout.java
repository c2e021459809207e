package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Pin;
import java.util.ArrayList;
import java.util.List;

/**
 * The pins of a fabric's top module, at the widths of its description.
 *
 * @param parameters those of the core
 * @param corePins the architecture's own; they are on {@code clk} and go straight to the core
 */
public record Pinout(FabricSpec spec, List<Core.Parameter> parameters, List<Pin> corePins) {
  /** Bits of an AXI4-Lite address. */
  public static final int ADDRESS_BITS = 16;

  /** The pins of one port. */
  public List<Pin> stream(Port port) {
    boolean in = port.input();
    int bytes = Bits.ceilDiv(port.dataWidth(), Byte.SIZE);
    return present(
        new Pin("tdata", in, port.dataWidth(), "the ports side by side, from port 0 up"),
        new Pin("tkeep", in, spec.keep() ? bytes : 0, "the bytes that count"),
        new Pin("tstrb", in, spec.edge().strb() ? bytes : 0, "the bytes that are data"),
        new Pin("tid", in, spec.idWidth(), "carried with each beat"),
        new Pin("tuser", in, spec.userWidth(), "carried with each beat"),
        new Pin("tvalid", in, 1, "a beat is offered"),
        new Pin("tready", !in, 1, "the beat is taken"),
        new Pin("tlast", in, spec.edge().last() ? 1 : 0, "the beat ends its packet"),
        new Pin("tdest", in, spec.destWidth(), "where the packet goes"),
        new Pin("tprio", in, spec.prioWidth(), "the packet's class; the higher wins"));
  }

  /** The bits of a flat vector, such as {@code tdata}, that belong to the first of these ports. */
  public int offset(List<Port> ports, int count, String name) {
    return ports.stream()
        .limit(count)
        .flatMap(port -> stream(port).stream())
        .filter(pin -> pin.name().equals(name))
        .mapToInt(Pin::width)
        .sum();
  }

  /** The edge's outputs that belong to no stream. */
  public List<Pin> statuses() {
    int inputs = spec.inputs();
    int outputs = spec.outputs();
    boolean status = spec.edge().status();
    int marks = spec.inputPorts().stream().anyMatch(p -> p.stages().highMark() > 0) ? inputs : 0;
    return present(
        new Pin(
            "queue_room",
            false,
            spec.queueStatus() ? inputs * outputs * spec.priorities() : 0,
            "bit (input*outputs + output)*priorities + priority: that queue has room"),
        new Pin(
            "drop_count",
            false,
            spec.countsDrops() ? 32 * inputs : 0,
            "packets of each input dropped since reset; 32 bits each, wraps"),
        new Pin(
            "discard_count",
            false,
            spec.countsDiscards() ? 32 * outputs : 0,
            "packets that each output discarded since reset; 32 bits each, wraps"),
        new Pin("status_no_route", false, status ? inputs : 0, "pulses: a packet had no route"),
        new Pin(
            "status_dropped", false, status ? inputs : 0, "pulses: the input dropped or cut one"),
        new Pin(
            "status_discarded",
            false,
            status && spec.countsDiscards() ? outputs : 0,
            "pulses: the output discarded one"),
        new Pin(
            "status_high", false, marks, "on the input's clock: its FIFO has reached high_mark"),
        new Pin(
            "status_low", false, marks, "on the input's clock: its FIFO is at low_mark or below"));
  }

  /** The AXI4-Lite pins, each without its prefix {@code s_axil_}. */
  public List<Pin> control() {
    if (!spec.edge().registers()) {
      return List.of();
    }
    return List.of(
        new Pin("awaddr", true, ADDRESS_BITS, "AXI4-Lite, on clk"),
        new Pin("awvalid", true, 1, ""),
        new Pin("awready", false, 1, ""),
        new Pin("wdata", true, 32, ""),
        new Pin("wstrb", true, 4, ""),
        new Pin("wvalid", true, 1, ""),
        new Pin("wready", false, 1, ""),
        new Pin("bresp", false, 2, ""),
        new Pin("bvalid", false, 1, ""),
        new Pin("bready", true, 1, ""),
        new Pin("araddr", true, ADDRESS_BITS, ""),
        new Pin("arvalid", true, 1, ""),
        new Pin("arready", false, 1, ""),
        new Pin("rdata", false, 32, ""),
        new Pin("rresp", false, 2, ""),
        new Pin("rvalid", false, 1, ""),
        new Pin("rready", true, 1, ""));
  }

  private static List<Pin> present(Pin... pins) {
    List<Pin> all = new ArrayList<>(List.of(pins));
    all.removeIf(pin -> pin.width() == 0);
    return all;
  }
}
