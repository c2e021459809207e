package dev.switchgen.sim;

/** The simulators that run a bench. They give the same counts. */
public enum Simulator {
  /** Takes seconds to build, then runs about a hundred times faster. */
  VERILATOR,
  /** Starts at once, and knows X. */
  ICARUS
}
