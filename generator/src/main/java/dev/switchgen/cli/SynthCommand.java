package dev.switchgen.cli;

import dev.switchgen.design.Elaborated;
import dev.switchgen.render.Folder;
import dev.switchgen.synth.SynthReport;
import dev.switchgen.synth.Synthesis;
import dev.switchgen.synth.Synthesis.Style;
import dev.switchgen.synth.Target;
import dev.switchgen.tool.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code switchgen synth}. */
@Command(name = "synth", description = "Measure area with Yosys, and clock rate with nextpnr.")
final class SynthCommand extends DesignCommand {
  static final String ESTIMATE = "Estimate the area, which is far sooner for a large design.";

  private static final int MOST_SEEDS = 100;

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description =
          "ice40 (default), ecp5, xilinx7, xcup, cyclonev or gates. Only ice40 is placed and routed.")
  private Target target = Target.ICE40;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Placements whose median is the clock rate (default: 3); 0 for area alone.")
  private @Nullable Integer seeds;

  @Option(
      names = "--critical-path",
      description = "Show the slowest path, net by net; without a placement, the deepest.")
  private boolean criticalPath;

  @Option(names = "--estimate", description = ESTIMATE)
  private boolean estimate;

  @Override
  public Integer call() {
    Synthesis synthesis =
        new Synthesis(target, checkedSeeds(), estimate ? Style.ESTIMATE : Style.NAMED);
    List<Elaborated> designs = designs();
    for (Elaborated design : designs) {
      if (design.design().simulationOnly()) {
        throw badArgument(
            design.name() + " is a reference model for simulation only; it cannot be synthesized");
      }
      Optional<String> objection = target.objection(design.design());
      if (objection.isPresent()) {
        throw badArgument(design.name() + " " + objection.get());
      }
    }
    List<SynthReport> reports = new ArrayList<>();
    for (Elaborated design : designs) {
      try (Progress progress = Progress.of("synth", synthesis.steps())) {
        reports.add(synthesis.run(Folder.of(design), progress));
      }
      out().print(reports.get(reports.size() - 1).text(criticalPath));
      out().flush();
    }
    return finish(true, Map.of("designs", reports));
  }

  private int checkedSeeds() {
    int count = Objects.requireNonNullElse(seeds, Synthesis.DEFAULT_SEEDS);
    if (count < 0 || count > MOST_SEEDS) {
      throw badArgument("--seeds must be from 0 to " + MOST_SEEDS + ", not " + count);
    }
    if (target != Target.ICE40 && seeds != null && count > 0) {
      throw badArgument("--seeds needs --target ice40, the only one that is placed and routed");
    }
    if (estimate && (criticalPath || (seeds != null && count > 0))) {
      throw badArgument("--estimate gives the area alone; leave out --seeds and --critical-path");
    }
    return count;
  }
}
