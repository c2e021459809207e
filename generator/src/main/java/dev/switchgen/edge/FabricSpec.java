package dev.switchgen.edge;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Paths;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.Framing;
import dev.switchgen.fabric.Overflow;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fabric's own options, checked and with their defaults. The architecture's are not here. */
public record FabricSpec(
    String name,
    List<Port> inputPorts,
    List<Port> outputPorts,
    int dataWidth,
    boolean keep,
    int userWidth,
    int idWidth,
    int destWidth,
    Framing framing,
    boolean multicast,
    int priorities,
    boolean ordered,
    OptionalInt maxPacket,
    Overflow overflow,
    boolean queueStatus,
    Routes routes,
    Paths paths,
    EdgeSpec edge) {

  public int inputs() {
    return inputPorts.size();
  }

  public int outputs() {
    return outputPorts.size();
  }

  public boolean cells() {
    return framing == Framing.CELL;
  }

  /** The inputs, then the outputs. */
  public List<Port> ports() {
    return Stream.concat(inputPorts.stream(), outputPorts.stream()).toList();
  }

  /** The names of the clocks: the empty one of the fabric's own, then those of the ports. */
  public List<String> clocks() {
    return Stream.concat(Stream.of(""), ports().stream().map(Port::clock)).distinct().toList();
  }

  /** Whether every port has the fabric's width, which then stays a parameter. */
  public boolean oneWidth() {
    return ports().stream().allMatch(port -> port.dataWidth() == dataWidth);
  }

  /** Whether anything lies between a port's pins and the router or the core. */
  public boolean staged(Port port) {
    return port.dataWidth() != dataWidth || !port.stages().equals(PortStages.NONE);
  }

  /** Whether the top module is a shell of ports, resets and registers around the switch. */
  public boolean shelled() {
    return edge.resetLow()
        || edge.asyncReset()
        || edge.status()
        || edge.registers()
        || ports().stream().anyMatch(this::staged);
  }

  /** Whether a destination needs more than being read as a number or a mask. */
  public boolean routed() {
    return routes.listed() || routes.field().isPresent() || !paths.complete() || edge.registers();
  }

  /** Whether tdest travels through the core, because an output cannot tell it from its number. */
  public boolean carriesDest() {
    return routes.listed()
        ? IntStream.range(0, outputs()).anyMatch(output -> routes.onlyValue(output) < 0)
        : multicast;
  }

  /** Whether the top module has {@code drop_count}. */
  public boolean countsDrops() {
    return drops()
        || edge.guarded()
        || inputPorts.stream().anyMatch(port -> port.stages().stores());
  }

  /** Whether the top module has {@code discard_count}. */
  public boolean countsDiscards() {
    return outputPorts.stream().map(Port::stages).anyMatch(s -> s.stores() || s.timeout() > 0);
  }

  /** Whether the core drops packets when it is full. */
  public boolean drops() {
    return overflow == Overflow.DROP;
  }

  /** Bits of {@code tkeep}; 0 if there is none. */
  public int keepWidth() {
    return keep ? Bits.ceilDiv(dataWidth, Byte.SIZE) : 0;
  }

  /** Bits of {@code tprio}; 0 if there is none. */
  public int prioWidth() {
    return Bits.clog2(priorities);
  }

  /** The bits of a beat that the core carries without looking at them. */
  public int payloadBits() {
    int sidebands = keepWidth() + idWidth + userWidth + prioWidth();
    int strobes = edge.strb() ? Bits.ceilDiv(dataWidth, Byte.SIZE) : 0;
    int last = cells() && edge.last() ? 1 : 0;
    return dataWidth + sidebands + strobes + last + (carriesDest() ? destWidth : 0);
  }

  /** Bits of tprio, tdest and tid together. */
  public int headWidth() {
    return prioWidth() + destWidth + idWidth;
  }

  /** Bits of a whole beat with this much data, as the edge stores it. */
  public int beatBits(int width) {
    int marks = (keep ? 1 : 0) + (edge.strb() ? 1 : 0);
    int last = edge.last() ? 1 : 0;
    return width + marks * Bits.ceilDiv(width, Byte.SIZE) + userWidth + headWidth() + last;
  }

  /** Beats in the FIFO that enforces max_packet: enough never to stall by itself. */
  public int guardDepth() {
    return edge.guarded() ? 1 << Bits.clog2(maxPacket.orElseThrow() + 1L) : 0;
  }

  public CoreRequest coreRequest() {
    return new CoreRequest(
        inputs(),
        outputs(),
        payloadBits(),
        cells(),
        multicast,
        priorities,
        ordered,
        cells() ? OptionalInt.of(1) : maxPacket,
        drops(),
        queueStatus,
        paths);
  }
}
