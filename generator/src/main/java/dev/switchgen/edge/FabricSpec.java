package dev.switchgen.edge;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Dropping;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Paths;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.Framing;
import dev.switchgen.fabric.Overflow;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fabric's own options, checked and with their defaults. The architecture's are not here.
 *
 * @param carried the width of each signal that is only carried; 1 or 0 for a bit beside each byte
 */
public record FabricSpec(
    String name,
    List<Port> inputPorts,
    List<Port> outputPorts,
    Map<Signal, Integer> carried,
    int destWidth,
    Optimize optimize,
    Framing framing,
    boolean multicast,
    int priorities,
    boolean ordered,
    OptionalInt maxPacket,
    Overflow overflow,
    Dropping dropping,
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

  /** Bits of data inside the fabric. */
  public int dataWidth() {
    return carried.getOrDefault(Signal.DATA, 0);
  }

  /** Bits of a signal at one port with this much data; 0 if the fabric does not have it. */
  public int bits(Signal signal, int data) {
    int asked = carried.getOrDefault(signal, 0);
    return switch (signal.travel()) {
      case DATA -> data;
      case BYTE -> asked * Bits.ceilDiv(data, Byte.SIZE);
      case BEAT, PACKET -> signal == Signal.TORN ? 1 : asked;
      case ROUTE -> signal == Signal.DEST ? destWidth : Bits.clog2(priorities);
      case END -> edge.last() ? 1 : 0;
      case HANDSHAKE -> 1;
    };
  }

  public boolean has(Signal signal) {
    return signal != Signal.TORN && bits(signal, dataWidth()) > 0;
  }

  /** The signals of its streams, in the order of the pins. */
  public List<Signal> signals() {
    return Stream.of(Signal.values()).filter(this::has).toList();
  }

  /** Whether a packet that is cut short needs a mark of ours, for want of {@code bad_bit}. */
  boolean unmarked() {
    return edge.badBit() < 0 && !cells();
  }

  /** Whether that mark crosses the switch, from an input's clock crossing to an output's FIFO. */
  boolean carriesTorn() {
    return unmarked()
        && inputPorts.stream().anyMatch(Port::crosses)
        && outputPorts.stream().anyMatch(port -> port.stages().stores());
  }

  /** Its signals, and perhaps the mark. */
  List<Signal> signals(boolean torn) {
    return Stream.concat(signals().stream(), Stream.of(Signal.TORN).filter(mark -> torn))
        .sorted()
        .toList();
  }

  /** The signals at the ports of the switch inside. */
  List<Signal> switched() {
    return signals(carriesTorn());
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
    return ports().stream().allMatch(port -> port.dataWidth() == dataWidth());
  }

  /** Whether anything lies between a port's pins and the switch. */
  public boolean staged(Port port) {
    return !new Chain(this, port).stages().isEmpty();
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
    return !dropping.inputs().isEmpty();
  }

  /**
   * Whether it does so only for inputs that ask for it, which must then be kept apart by output.
   */
  public boolean isolatesPorts() {
    return drops() && overflow != Overflow.DROP;
  }

  /** Whether an input loses the packets that find no room, in the core or in its own FIFO. */
  public boolean lossy(Port input) {
    return input.stages().drops() || dropping.inputs().contains(input.number());
  }

  /** What the core carries without looking at it, from the top bit down. */
  public List<Signal> payload() {
    return Signal.inBeat(switched()).stream()
        .filter(signal -> signal != Signal.LAST || cells())
        .filter(signal -> signal != Signal.DEST || carriesDest())
        .toList();
  }

  /** The bits of the {@link #payload}. */
  public int payloadBits() {
    return payload().stream().mapToInt(signal -> bits(signal, dataWidth())).sum();
  }

  /** Beats in the FIFO that enforces max_packet: enough never to stall by itself. */
  public int guardDepth() {
    return edge.guarded() ? 1 << Bits.clog2(maxPacket.orElseThrow() + 1L) : 0;
  }

  /** The bits of those FIFOs at all inputs. */
  public long guardBits() {
    return (long) inputs()
        * guardDepth()
        * Signal.inBeat(switched()).stream().mapToInt(signal -> bits(signal, dataWidth())).sum();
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
        dropping,
        queueStatus,
        paths,
        optimize);
  }
}
