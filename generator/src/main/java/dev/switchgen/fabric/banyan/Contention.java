package dev.switchgen.fabric.banyan;

/** How FIFO inputs settle which of them gets an output. */
public enum Contention {
  /** Two levels of arbiters, which answer in every cycle. */
  ARBITERS,
  /** The thesis's reservation ring, whose round takes a cycle for each port. */
  RING
}
