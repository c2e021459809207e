package dev.switchgen.synth;

import dev.switchgen.design.Design;
import dev.switchgen.spec.Spelling;
import java.util.Optional;
import java.util.Set;

/** What a design is synthesized for. Only {@link #ICE40} is placed and routed. */
public enum Target {
  ICE40(
      "Lattice iCE40",
      "synth_ice40",
      "synth_ice40 -nocarry -noflatten -run :map_luts",
      4,
      "SB_RAM40_4K"),
  // Without wide multiplexers every function is counted in LUTs, so designs compare.
  ECP5(
      "Lattice ECP5",
      "synth_ecp5 -nowidelut",
      "synth_ecp5 -noccu2 -noflatten -run :map_luts",
      4,
      "DP16KD"),
  XILINX7(
      "Xilinx 7 series",
      "synth_xilinx -flatten -noiopad -nowidelut",
      "synth_xilinx -noiopad -nocarry -nosrl -run :map_luts",
      6,
      "RAMB18"),
  XCUP(
      "Xilinx UltraScale+",
      "synth_xilinx -family xcup -flatten -noiopad -nowidelut",
      "synth_xilinx -family xcup -noiopad -nocarry -nosrl -run :map_luts",
      6,
      "RAMB18"),
  CYCLONEV(
      "Intel Cyclone V",
      "synth_intel_alm -family cyclonev -noiopad -noclkbuf",
      "synth_intel_alm -family cyclonev -noiopad -noclkbuf -noflatten -run :map_luts",
      6,
      "M10K"),
  GATES("generic gates", "synth -flatten", "synth -noabc -run :check", 3, "");

  private final String title;
  private final String command;
  private final String unmapped;
  private final int lutInputs;
  private final String blockRam;

  /**
   * A target.
   *
   * @param unmapped the command that stops short of the LUTs, and leaves the modules apart
   * @param lutInputs for gates, those of a multiplexer
   */
  Target(String title, String command, String unmapped, int lutInputs, String blockRam) {
    this.title = title;
    this.command = command;
    this.unmapped = unmapped;
    this.lutInputs = lutInputs;
    this.blockRam = blockRam;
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

  /** The unit in which its block RAMs are counted. */
  public String blockRam() {
    return blockRam;
  }

  /** Why it cannot build a design's memories as they are asked for, if it cannot. */
  public Optional<String> objection(Design design) {
    Set<String> styles = design.memoryStyles();
    if (this == ICE40 && styles.contains("distributed")) {
      return Optional.of(
          "asks for distributed memory, and the iCE40 has no LUT RAM; use the style block or registers, or another --target");
    }
    return Optional.of(
            "asks for UltraRAM, which "
                + title
                + " does not have; use the style block, or --target xcup")
        .filter(why -> styles.contains("ultra") && this != XCUP && this != GATES);
  }

  String unmapped() {
    return unmapped;
  }

  /** The ABC commands that map logic as its full flow does. */
  String mapping() {
    return "&get; &if -K " + lutInputs + "; &put";
  }
}
