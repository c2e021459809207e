package dev.switchgen.prove;

import dev.switchgen.output.OutputException;
import dev.switchgen.prove.Circuit.Goal;
import dev.switchgen.prove.Finding.Verdict;
import dev.switchgen.prove.Solver.Answer;
import dev.switchgen.prove.Solver.Outcome;
import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs proofs. It knows nothing of what they say.
 *
 * @param seconds the solver's time for each attempt at a property
 * @param waves the folder for the waveforms of failures
 */
public record Prover(int seconds, Path waves) {
  /** The findings of one proof: a line for each label, assertions before covers. */
  public record Result(String subject, List<Finding> findings) {
    public boolean ok() {
      return findings.stream().allMatch(finding -> finding.verdict().ok());
    }
  }

  /** Runs one of a plan's proofs. */
  public Result prove(Plan plan, Proof proof) {
    Tool.ABC.require();
    try (Workspace work = Workspace.create()) {
      Circuit circuit = Circuit.of(plan, proof, work);
      Map<Boolean, List<Goal>> goals =
          circuit.goals().stream().collect(Collectors.partitioningBy(Goal::cover));
      List<Goal> assertions = goals.getOrDefault(false, List.of());
      List<Finding> covers =
          Parallel.map(goals.getOrDefault(true, List.of()), goal -> cover(circuit, goal, proof));
      if (assertions.isEmpty() || covers.isEmpty()) {
        throw new IllegalStateException(proof.harness().name() + " needs an assertion and a cover");
      }
      int needed = covers.stream().mapToInt(Finding::cycles).max().orElseThrow();
      String prefix = plan.design().name() + "-" + proof.subject().replaceAll("\\W+", "_");
      List<Finding> claims =
          Parallel.map(assertions, goal -> assertion(circuit, goal, proof, needed, prefix));
      Map<String, Finding> byLabel = new LinkedHashMap<>();
      Stream.concat(claims.stream(), covers.stream())
          .forEach(finding -> byLabel.merge(finding.property(), finding, Finding::weaker));
      return new Result(proof.subject(), List.copyOf(byLabel.values()));
    }
  }

  private Finding cover(Circuit circuit, Goal goal, Proof proof) {
    Answer answer = new Solver(circuit, goal, seconds).bounded(proof.depth());
    if (answer.outcome() == Outcome.REACHED) {
      return Finding.of(goal.label(), Verdict.COVERED, answer.cycles());
    }
    boolean complete = answer.outcome() == Outcome.NEVER || answer.cycles() >= proof.depth();
    return complete
        ? Finding.of(goal.label(), Verdict.UNREACHED, proof.depth())
        : Finding.of(goal.label(), Verdict.UNDECIDED, answer.cycles());
  }

  /** A bounded result counts only if it is as deep as the covers, which take {@code needed}. */
  private Finding assertion(Circuit circuit, Goal goal, Proof proof, int needed, String prefix) {
    Solver solver = new Solver(circuit, goal, seconds);
    Answer answer = solver.unbounded();
    if (answer.outcome() == Outcome.NOT_YET) {
      answer = solver.bounded(proof.depth());
    }
    int cycles = answer.cycles();
    return switch (answer.outcome()) {
      case NEVER -> Finding.of(goal.label(), Verdict.PROVED, 0);
      case NOT_YET ->
          Finding.of(goal.label(), cycles >= needed ? Verdict.BOUNDED : Verdict.UNDECIDED, cycles);
      case REACHED -> {
        String name = prefix + "-" + goal.label().replaceAll("\\W+", "_") + "-" + goal.output();
        yield new Finding(goal.label(), Verdict.FAILED, cycles, save(name, solver.waveform()));
      }
    };
  }

  private Path save(String name, String waveform) {
    Path file = waves.resolve(name + ".vcd");
    try {
      Files.createDirectories(waves);
      return Files.writeString(file, waveform);
    } catch (IOException e) {
      throw new OutputException(
          "a proof failed, and its waveform cannot go to " + file + ": " + IoErrors.reason(e));
    }
  }

  /**
   * All that was found of one design. It is {@code ok} if something was checked, and nothing
   * failed.
   */
  public record Summary(String name, boolean ok, List<String> notes, List<Result> proofs) {}

  /** Runs all of a plan's proofs, and tells of each as it ends. */
  public Summary proveAll(Plan plan, Consumer<Result> told) {
    List<Result> results = new ArrayList<>();
    for (Proof proof : plan.proofs()) {
      try (Progress progress = Progress.of("prove", 1)) {
        progress.doing(proof.subject());
        results.add(prove(plan, proof));
      }
      told.accept(results.get(results.size() - 1));
    }
    return new Summary(
        plan.design().name(),
        !results.isEmpty() && results.stream().allMatch(Result::ok),
        plan.notes(),
        results);
  }
}
