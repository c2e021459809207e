package dev.switchgen.edge;

/**
 * What a description asks of one port, besides its width and clock.
 *
 * @param packetFifo the port's beats that its packet FIFO holds; 0 for none
 * @param drops the packet FIFO drops what it has no room for, so tready never falls
 * @param highMark a fill of the packet FIFO, in the port's beats, as is {@code lowMark}
 * @param timeout cycles of the fabric's clock; 0 for none
 * @param crossingDepth beats in the clock crossing; 0 for none
 */
public record PortStages(
    boolean slice,
    int packetFifo,
    boolean drops,
    int highMark,
    int lowMark,
    int timeout,
    int crossingDepth) {
  public boolean stores() {
    return packetFifo > 0;
  }
}
