package dev.switchgen.fabric.clos;

/** How a Clos fabric chooses each packet's middle switch. */
public enum Dispatch {
  /** Concurrent round-robin dispatching: each input switch spreads its packets blindly. */
  CRRD,
  /** The middle stage's state is fed back, so that requests go only where the link is free. */
  AD,
  /** A controller routes any matching, and moves the circuits that are in the way. */
  REARRANGE
}
