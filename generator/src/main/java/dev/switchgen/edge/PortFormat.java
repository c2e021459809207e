package dev.switchgen.edge;

import dev.switchgen.fabric.edge.Adapt;

/**
 * What the beats at one port look like.
 *
 * @param keep it has tkeep
 * @param packed only the last beat of a packet that enters here has null bytes, at its end
 */
public record PortFormat(int dataWidth, boolean keep, boolean packed, Adapt adapt) {
  /** Whether each beat holds one sample, whatever the fabric's width. */
  public boolean sampled() {
    return adapt != Adapt.REGROUP;
  }

  /** The bits of data in a word of its packet FIFO or crossing, in a fabric of this width. */
  int wordBits(int fabric) {
    return sampled() ? dataWidth : Math.max(dataWidth, fabric);
  }
}
