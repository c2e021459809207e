package dev.switchgen.core;

import dev.switchgen.design.Bits;
import java.util.OptionalInt;

/**
 * What a fabric, or a network for one of its routers, asks of an architecture.
 *
 * @param payloadBits the opaque bits of a beat, for the datasheet: the core has them as a parameter
 * @param cells every beat is routed by itself
 * @param drops a packet that finds no room is dropped, where it would otherwise wait
 * @param maxPacket the longest packet in beats, if there is a limit; 1 with cell framing
 * @param optimize a core that comes out otherwise for it has {@link Trait#OPTIMIZED}
 * @param paths the paths in use; a core may leave the others out
 */
public record CoreRequest(
    int inputs,
    int outputs,
    int payloadBits,
    boolean cells,
    boolean multicast,
    int priorities,
    boolean ordered,
    OptionalInt maxPacket,
    boolean drops,
    boolean queueStatus,
    Paths paths,
    Optimize optimize) {

  /** The core's {@code DEST_W}. */
  public int destBits() {
    return multicast ? outputs : Bits.indexWidth(outputs);
  }

  /** The core's {@code PRIO_W}. */
  public int prioBits() {
    return Bits.indexWidth(priorities);
  }
}
