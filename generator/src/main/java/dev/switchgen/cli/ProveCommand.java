package dev.switchgen.cli;

import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Finding.Verdict;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Prover;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code switchgen prove}. */
@Command(name = "prove", description = "Check the generated Verilog formally, with Yosys and ABC.")
final class ProveCommand extends DesignCommand {
  private static final int MOST_SECONDS = 86_400;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      defaultValue = "10",
      description = "The solver's time for each attempt at a property (default: ${DEFAULT-VALUE}).")
  private int seconds;

  @Option(
      names = "--full-size",
      description = "Prove the design at its described size, however large, not a smaller copy.")
  private boolean fullSize;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      defaultValue = "rtl-out",
      description = "Where the waveforms of failures go (default: ${DEFAULT-VALUE}).")
  private Path waves;

  @Override
  public Integer call() {
    if (seconds < 1 || seconds > MOST_SECONDS) {
      throw badArgument("--time must be 1 to " + MOST_SECONDS + " seconds, not " + seconds);
    }
    List<Prover.Summary> reports = designs().stream().map(this::prove).toList();
    return finish(reports.stream().allMatch(Prover.Summary::ok), Map.of("designs", reports));
  }

  private Prover.Summary prove(Elaborated design) {
    Plan plan = Plan.of(design, Folder.of(design), !fullSize);
    out().println(design.spec().kind() + " " + design.name());
    plan.notes().forEach(note -> out().println("  note: " + note));
    Prover.Summary all =
        new Prover(seconds, waves)
            .proveAll(
                plan,
                result -> {
                  out().println("  " + result.subject());
                  result.findings().forEach(finding -> out().println("    " + line(finding)));
                });
    out().println((all.ok() ? "PASS " : "FAIL ") + design.name() + ": " + summary(all.proofs()));
    return all;
  }

  private static String line(Finding finding) {
    String cycles = Spelling.count(finding.cycles(), "cycle");
    String detail =
        switch (finding.verdict()) {
          case PROVED -> "";
          case COVERED -> " (in " + cycles + ")";
          case BOUNDED -> " (for " + cycles + " only)";
          case UNDECIDED -> " (time ran out after " + cycles + "; raise --time)";
          case UNREACHED -> " (not in " + cycles + ", so the assertions may say nothing)";
          case FAILED -> " (after " + cycles + "; see " + finding.waveform() + ")";
        };
    return "%-10s%s%s"
        .formatted(word(finding.verdict()), finding.property().replace('_', ' '), detail);
  }

  private static String summary(List<Prover.Result> results) {
    Map<Verdict, Long> counts =
        results.stream()
            .flatMap(result -> result.findings().stream())
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? "nothing could be checked"
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " " + word(count.getKey()))
            .collect(Collectors.joining(", "));
  }

  private static String word(Verdict verdict) {
    return verdict.ok() ? verdict.name().toLowerCase(Locale.ROOT) : verdict.name();
  }
}
