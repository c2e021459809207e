package dev.switchgen.synth;

import dev.switchgen.spec.Spelling;

/** What a design is synthesized for. Only {@link #ICE40} is placed and routed. */
public enum Target {
  ICE40("Lattice iCE40", "synth_ice40"),
  // Without wide multiplexers every function is counted in LUTs, so designs compare.
  ECP5("Lattice ECP5", "synth_ecp5 -nowidelut"),
  XILINX7("Xilinx 7 series", "synth_xilinx -flatten -noiopad -nowidelut"),
  GATES("generic gates", "synth -flatten");

  private final String title;
  private final String command;

  Target(String title, String command) {
    this.title = title;
    this.command = command;
  }

  /** As written on the command line. */
  public String word() {
    return Spelling.word(this);
  }

  public String title() {
    return title;
  }

  /** The Yosys command, which takes {@code -top}. */
  public String command() {
    return command;
  }
}
