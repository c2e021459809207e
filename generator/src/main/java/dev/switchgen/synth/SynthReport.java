package dev.switchgen.synth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What synthesis found for one design.
 *
 * @param deepestPath its start, a net for each level of logic, and its end; empty for an estimate
 * @param timing null unless the design was placed and routed
 * @param doesNotFit why the part cannot hold the design; null if it can, or nobody tried
 * @param tools the version of each tool that ran
 */
public record SynthReport(
    String design,
    Target target,
    Area area,
    List<String> deepestPath,
    @Nullable Timing timing,
    @Nullable String doesNotFit,
    List<String> tools) {

  /** The report for a person to read. */
  public String text(boolean withCriticalPath) {
    List<String> lines = new ArrayList<>(List.of(design + " on " + target.title()));
    boolean gates = target == Target.GATES;
    lines.add(gates ? row("gates", area.gates()) : row("LUTs", area.luts()));
    lines.add(row("flip-flops", area.ffs()));
    if (!gates) {
      lines.add(row("carry cells", area.carries()));
      lines.add(row("block RAMs", area.brams() + " " + target.blockRam()));
    }
    if (area.urams() > 0) {
      lines.add(row("UltraRAMs", area.urams()));
    }
    if (area.lutrams() > 0) {
      lines.add(row("LUT RAMs", area.lutrams()));
    }
    lines.add(row("logic depth", area.logicDepth()));
    if (timing != null) {
      lines.add(row("clock rate", rate(timing)));
      if (withCriticalPath) {
        lines.add("  critical path");
        for (Timing.Step step : timing.criticalPath()) {
          lines.add(String.format(Locale.ROOT, "    %6.2f ns  %s", step.ns(), step.net()));
        }
      }
    } else if (doesNotFit != null) {
      lines.add(row("clock rate", "none: the design does not fit; " + doesNotFit));
    } else if (target != Target.ICE40) {
      lines.add(row("clock rate", "not measured: only ice40 is placed and routed"));
    }
    if (withCriticalPath && timing == null) {
      lines.add("  critical path, by levels of logic");
      for (int level = 0; level < deepestPath.size(); level++) {
        String net = deepestPath.get(level);
        lines.add(
            "    %-5s %s"
                .formatted(
                    level == 0 ? "from" : level == deepestPath.size() - 1 ? "to" : level,
                    net.startsWith("$") ? "(no name)" : net));
      }
    }
    lines.add(row("tools", String.join(", ", tools)));
    return String.join("\n", lines) + "\n";
  }

  private static String rate(Timing timing) {
    String seeds =
        timing.perSeed().size() == 1
            ? "one placement"
            : timing.perSeed().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "median of ", ""));
    return timing.mhz() + " MHz on the " + Placer.PART + " (" + seeds + ")";
  }

  private static String row(String label, Object value) {
    return String.format(Locale.ROOT, "  %-12s %s", label, value);
  }
}
