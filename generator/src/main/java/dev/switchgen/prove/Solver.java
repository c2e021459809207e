package dev.switchgen.prove;

import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks ABC whether a goal of a circuit can be reached. */
final class Solver {
  /** What a search found. */
  enum Outcome {
    NEVER,
    REACHED,
    NOT_YET
  }

  /**
   * The end of a search.
   *
   * @param cycles the length of the trace, or else how many cycles were searched in full
   */
  record Answer(Outcome outcome, int cycles) {}

  private static final Pattern REACHED = Pattern.compile("was asserted in frame (\\d+)");
  private static final Pattern SEARCHED = Pattern.compile("No output asserted in (\\d+) frames");

  /** ABC keeps its own time limit; this much longer, it is taken to hang. */
  private static final int GRACE = 20;

  private final Circuit circuit;
  private final Circuit.Goal goal;
  private final String load;
  private final int seconds;

  Solver(Circuit circuit, Circuit.Goal goal, int seconds) {
    this.circuit = circuit;
    this.goal = goal;
    this.seconds = seconds;
    load = circuit.load(goal);
  }

  /** Looks for an inductive invariant, by property-directed reachability. */
  Answer unbounded() {
    String pdr = "scleanup; scorr; dc2; pdr -T " + seconds;
    // These options find stronger lemmas, but can trip an internal check of ABC's.
    Run.Result result = run(pdr + " -nct");
    return read(result.ok() || result.timedOut() ? result : run(pdr));
  }

  /** Tries every trace of up to {@code depth} cycles, shortest first. */
  Answer bounded(int depth) {
    return read(run("bmc3 -F " + depth + " -T " + seconds));
  }

  /** The waveform of the trace that the last search found. */
  String waveform() {
    return circuit.replay(file(".aiw"));
  }

  private Run.Result run(String engine) {
    return Tool.ABC
        .with("-s", "-c", load + "; " + engine + "; write_cex -a " + file(".aiw"))
        .limit(Duration.ofSeconds(seconds).multipliedBy(GRACE).plusMinutes(1))
        .in(circuit.folder(), file(".log"));
  }

  private String file(String extension) {
    return "goal" + goal.output() + extension;
  }

  private static Answer read(Run.Result result) {
    String output = result.orFail().output();
    Matcher reached = REACHED.matcher(output);
    Matcher searched = SEARCHED.matcher(output);
    if (reached.find()) {
      return new Answer(Outcome.REACHED, Integer.parseInt(reached.group(1)) + 1);
    } else if (output.contains("Property proved") || output.contains("Explored all reachable")) {
      return new Answer(Outcome.NEVER, 0);
    } else if (searched.find()) {
      return new Answer(Outcome.NOT_YET, Integer.parseInt(searched.group(1)));
    } else if (output.contains("Property UNDECIDED")) {
      return new Answer(Outcome.NOT_YET, 0);
    }
    throw result.failure("gave no verdict");
  }
}
