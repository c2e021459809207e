package dev.switchgen.edge;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Dropping;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Paths;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Memory;
import dev.switchgen.fabric.Framing;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.edge.UserMode;
import dev.switchgen.lookup.Lookup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fabric's own options, checked and with their defaults. The architecture's are not here.
 *
 * @param carried the width of each signal that is only carried; 1 or 0 for a bit beside each byte
 * @param networks virtual networks; the lists of ports have an entry for each network of each
 *     endpoint
 * @param gbps the line rates that were given, by {@link Port#id}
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
    int networks,
    EdgeSpec edge,
    Optional<Lookup> lookup,
    Map<String, Double> gbps) {

  public int inputs() {
    return inputPorts.size();
  }

  public int outputs() {
    return outputPorts.size();
  }

  /** The top bits of tid that name a packet's source; 0 without input_id. */
  public int stampBits() {
    return edge.inputId() ? Bits.indexWidth(inputs() / networks) : 0;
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
      case BEAT, PACKET ->
          signal == Signal.TORN
              ? 1
              : signal == Signal.USER && userPerByte() ? asked * data / dataWidth() : asked;
      case ROUTE -> signal == Signal.DEST ? destWidth : Bits.clog2(priorities);
      case END -> edge.last() ? 1 : 0;
      case HANDSHAKE -> 1;
    };
  }

  /** Bits of a whole beat of these signals, with this much data. */
  int beatBits(List<Signal> signals, int data) {
    return Signal.inBeat(signals).stream().mapToInt(signal -> bits(signal, data)).sum();
  }

  public boolean has(Signal signal) {
    return signal != Signal.TORN
        && !(signal.travel() == Signal.Travel.ROUTE && routesItself())
        && bits(signal, dataWidth()) > 0;
  }

  /** Whether it has no pins for tdest and tprio. */
  public boolean routesItself() {
    return routes.fixed() || lookup.isPresent();
  }

  /** Whether a port has it on the wrapper. The top module has the same signals for every port. */
  public boolean has(Signal signal, Port port) {
    return has(signal)
        && (signal.travel() != Signal.Travel.BYTE || port.format().keep() || !has(Signal.KEEP));
  }

  /** Whether each byte has bits of tuser of its own. */
  public boolean userPerByte() {
    return edge.userMode() == UserMode.PER_BYTE;
  }

  /** The inputs that have a path to an output. */
  public Stream<Port> sources(Port output) {
    return inputPorts.stream().filter(input -> paths.has(input.number(), output.number()));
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
        && inputPorts.stream().anyMatch(port -> port.crosses() && !port.stages().stores())
        && (edge.coreChecks() || outputPorts.stream().anyMatch(port -> port.stages().stores()));
  }

  /** Its signals inside: perhaps with the mark, and with the route that has no pin tied to zero. */
  List<Signal> signals(boolean torn) {
    return Stream.of(Signal.values())
        .filter(signal -> signal == Signal.TORN ? torn : bits(signal, dataWidth()) > 0)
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

  /** Whether the width of the data, and of what goes with its bytes, stays a parameter. */
  public boolean resizable() {
    return oneWidth() && !userPerByte() && !mixesKeep() && lookup.isEmpty();
  }

  /** Whether some ports have tkeep and others do not. */
  public boolean mixesKeep() {
    return has(Signal.KEEP) && ports().stream().anyMatch(port -> !port.format().keep());
  }

  /** Whether data changes beats in another way than as the bytes of packets with tkeep. */
  public boolean regroupsBits() {
    return userPerByte()
        || (!resizable()
            && (cells()
                || !has(Signal.KEEP)
                || ports().stream().anyMatch(port -> port.format().sampled())));
  }

  /** Whether every port has the fabric's width. */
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
        || mixesKeep()
        || routesItself()
        || ports().stream().anyMatch(this::staged);
  }

  /** Whether a destination needs more than being read as a number or a mask. */
  public boolean routed() {
    return !routes.fixed()
        && (routes.listed() || routes.field().isPresent() || !paths.complete() || edge.registers());
  }

  /** Whether tdest travels through the core, because an output cannot tell it from its number. */
  public boolean carriesDest() {
    return routes.listed()
        ? IntStream.range(0, outputs()).anyMatch(output -> routes.onlyValue(output) < 0)
        : multicast && lookup.isEmpty();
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

  /** The bits of the {@link #payload}, and of the source. */
  public int payloadBits() {
    return payload().stream().mapToInt(signal -> bits(signal, dataWidth())).sum() + sourceBits();
  }

  /** Whether the registers follow packets through the core. */
  boolean followsPackets() {
    return edge.control().monitor() && !routes.fixed();
  }

  /** The bits above the payload in which the core carries the input's number for them. */
  int sourceBits() {
    return followsPackets() ? Bits.indexWidth(inputs()) : 0;
  }

  /** Whether software can disable ports. */
  boolean hasEnables() {
    return edge.registers() && !routes.fixed();
  }

  /** Whether an input needs a FIFO to enforce max_packet, for want of its own that can. */
  boolean guards(Port input) {
    return edge.guarded() && !edge.coreChecks() && !checksLength(input);
  }

  /** Whether an input's own packet FIFO enforces max_packet. */
  boolean checksLength(Port input) {
    return edge.guarded()
        && input.stages().stores()
        && (input.format().sampled() || input.dataWidth() <= dataWidth());
  }

  /** Beats in the FIFO that enforces max_packet: enough never to stall by itself. */
  public int guardDepth() {
    return edge.guarded() ? 1 << Bits.clog2(maxPacket.orElseThrow() + 1L) : 0;
  }

  /** The memories outside the core. */
  public List<Memory> memories() {
    int beat = beatBits(switched(), dataWidth());
    long guards = inputPorts.stream().filter(this::guards).count();
    return Stream.concat(
            Stream.concat(
                ports().stream().flatMap(port -> new Chain(this, port).memories().stream()),
                lookup.stream().flatMap(some -> LookupStage.memories(this, some).stream())),
            Stream.of(new Memory("FIFOs that enforce max_packet", guards, beat, guardDepth()))
                .filter(some -> guards > 0))
        .toList();
  }

  private int headBits() {
    return sourceBits()
        + payload().stream()
            .filter(signal -> signal.travel() == Signal.Travel.ROUTE)
            .mapToInt(signal -> bits(signal, dataWidth()))
            .sum();
  }

  public CoreRequest coreRequest() {
    return new CoreRequest(
        inputs(),
        outputs(),
        payloadBits(),
        new CoreRequest.Fields(dataWidth(), cells() ? 0 : headBits()),
        cells(),
        multicast,
        priorities,
        ordered,
        cells() ? OptionalInt.of(1) : maxPacket,
        dropping,
        queueStatus,
        paths,
        optimize,
        networks);
  }
}
