package dev.switchgen.fabric.channels;

/** When a packet may start towards the next buffer. */
public enum FlowControl {
  /** As soon as there is room for one beat. */
  WORMHOLE,
  /** Once there is room for the longest packet: virtual cut-through. */
  CUT_THROUGH
}
