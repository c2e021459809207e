package dev.switchgen.fabric;

import dev.switchgen.design.Bits;
import java.util.List;
import java.util.OptionalInt;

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
    boolean queueStatus) {

  public int inputs() {
    return inputPorts.size();
  }

  public int outputs() {
    return outputPorts.size();
  }

  public boolean cells() {
    return framing == Framing.CELL;
  }

  /** Whether the top module has {@code drop_count}. */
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
    return dataWidth + sidebands + (cells() ? 1 : 0) + (multicast ? destWidth : 0);
  }

  CoreRequest coreRequest() {
    return new CoreRequest(
        inputs(),
        outputs(),
        payloadBits(),
        framing,
        multicast,
        priorities,
        ordered,
        cells() ? OptionalInt.of(1) : maxPacket,
        overflow,
        queueStatus,
        Paths.all(inputs(), outputs()));
  }
}
