package dev.switchgen.synth;

import dev.switchgen.render.Folder;
import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.ToolException;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One way to measure designs. Equal input gives equal figures, and several threads may run it.
 *
 * @param seeds how many placements give the clock rate; 0 for the area alone
 */
public record Synthesis(Target target, int seeds, Style style) {
  public static final int DEFAULT_SEEDS = 3;

  /** How Yosys treats the design. */
  public enum Style {
    /** Flattened, with nets named so that a critical path can be read, which is slow. */
    NAMED,
    /** Flattened. */
    FLAT,
    /** By {@link Estimator}, which reaches far larger designs. Never placed. */
    ESTIMATE
  }

  private record Measured(Area area, List<String> path) {}

  public Synthesis(Target target, int seeds) {
    this(target, seeds, Style.NAMED);
  }

  /** The version of each tool that {@link #run} needs. Throws if one is missing. */
  public List<String> tools() {
    return (places() ? Stream.of(Tool.YOSYS, Tool.NEXTPNR_ICE40) : Stream.of(Tool.YOSYS))
        .map(Tool::nameAndVersion)
        .toList();
  }

  /** Why the part cannot hold a design of this area, if the counts alone show that. */
  public static Optional<String> tooLarge(Area area) {
    return Placer.tooLarge(area);
  }

  /** How often {@link #run} steps its progress bar, at most. */
  public int steps() {
    return places() ? 1 + seeds : 1;
  }

  /**
   * Measures a design. One that is too large for the part still gets its area.
   *
   * @throws ToolException if a tool is missing or breaks
   */
  public SynthReport run(Folder design, Progress progress) {
    // Asking for the versions first finds a missing tool before the long work.
    List<String> tools = tools();
    try (Workspace work = Workspace.create()) {
      progress.doing(design.name() + ": yosys");
      Measured measured = synthesize(design, work);
      Area area = measured.area();
      progress.step();
      try {
        progress.doing(design.name() + ": nextpnr");
        Timing timing =
            places() ? Placer.place(work, design.top().clocks(), area, seeds, progress) : null;
        return new SynthReport(design.name(), target, area, measured.path(), timing, null, tools);
      } catch (Placer.DoesNotFit e) {
        return new SynthReport(
            design.name(), target, area, measured.path(), null, e.getMessage(), tools);
      }
    }
  }

  /** Whether it gives a clock rate. */
  public boolean places() {
    return target == Target.ICE40 && seeds > 0 && style != Style.ESTIMATE;
  }

  /** Names all that decides the figures, besides the design and the tools' versions. */
  public String recipe() {
    if (style == Style.ESTIMATE) {
      return command() + "; " + target.mapping();
    }
    return command()
        + (places() ? ", " + seeds + " placements on the " + Placer.PART : "")
        + ", in "
        + target.blockRam();
  }

  /** Yosys's last step only checks and names, and takes longest on a large design. */
  private String command() {
    return style == Style.ESTIMATE
        ? target.unmapped()
        : target.command() + (style == Style.NAMED && places() ? "" : " -run :check");
  }

  private Measured synthesize(Folder design, Workspace work) {
    design.rtl().forEach(path -> work.write(path, design.text(path)));
    yosys(
        work,
        "design",
        String.join(
            "\n",
            "read_verilog -defer " + String.join(" ", design.rtl().stream().sorted().toList()),
            command() + " -top " + design.name(),
            style == Style.ESTIMATE
                ? "write_blif -noalias design.blif"
                : "write_blif -icells -conn design.blif",
            places() ? Placer.EXPORT : ""));
    try (Stream<String> lines = Files.lines(work.path().resolve("design.blif"))) {
      if (style == Style.ESTIMATE) {
        return new Measured(Estimator.measure(lines, design.name(), target, work), List.of());
      }
      Netlist netlist = Netlist.read(lines);
      return new Measured(netlist.area(), netlist.deepestPath());
    } catch (IOException e) {
      throw new ToolException("cannot read the netlist from yosys: " + IoErrors.explain(e));
    }
  }

  static void yosys(Workspace work, String step, String script) {
    work.write(step + ".ys", script + "\n");
    Tool.YOSYS.with("-q", "-s", step + ".ys").in(work.path(), step + ".log").orFail();
  }
}
