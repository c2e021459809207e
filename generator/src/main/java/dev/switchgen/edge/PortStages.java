package dev.switchgen.edge;

import dev.switchgen.fabric.edge.MemoryStyle;

/**
 * What a description asks of one port, besides its format and clock.
 *
 * @param packetFifo the port's beats that its packet FIFO holds; 0 for none
 * @param drops the packet FIFO drops what it has no room for, so it never holds anything up
 * @param highMark a fill of the packet FIFO, in the port's beats, as is {@code lowMark}
 * @param timeout cycles of the fabric's clock; 0 for none
 * @param crossingDepth the fewest words in the clock crossing; 0 for none
 * @param style of its one memory: the packet FIFO, or else the crossing
 */
public record PortStages(
    int slices,
    int packetFifo,
    boolean drops,
    int highMark,
    int lowMark,
    int timeout,
    int crossingDepth,
    MemoryStyle style) {
  public boolean stores() {
    return packetFifo > 0;
  }
}
