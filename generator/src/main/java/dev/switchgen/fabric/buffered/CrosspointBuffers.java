package dev.switchgen.fabric.buffered;

/** How a crosspoint stores the beats of several channels. */
public enum CrosspointBuffers {
  /** In a queue for each. */
  PER_CHANNEL,
  /** In one queue, with ACK and NACK. */
  SHARED
}
