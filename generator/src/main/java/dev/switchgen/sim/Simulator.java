package dev.switchgen.sim;

import dev.switchgen.tool.Tool;

/** The simulators that run a bench. They give the same counts. */
public enum Simulator {
  /** Takes seconds to build, then runs about a hundred times faster. */
  VERILATOR,
  /** Starts at once, and knows X. */
  ICARUS;

  /** The name and version. Throws if it is not installed. */
  public String version() {
    return (this == VERILATOR ? Tool.VERILATOR : Tool.IVERILOG).nameAndVersion();
  }
}
