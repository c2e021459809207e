package dev.switchgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.ContractRuns;
import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.Trial;
import dev.switchgen.bench.scene.Scene;
import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.bench.scene.Search;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.Elaborator;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.sim.Verdict;
import dev.switchgen.spec.Spec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a description in a test.
 *
 * <pre>{@code
 * Sim.of("fabric a { ports = 5; }").holdsContract();
 * Sim.of(text).verilator().run(Traffic.uniform().load(0.9).cycles(50_000)).throughput();
 * Sim.of(text).mutate("fifo", "count + 1", "count").contractFault();  // "FAIL cycle 9: stray: ..."
 * Sim.of("arbiter a { requesters = 5; }").passes();
 * }</pre>
 *
 * <p>A Sim compiles on its first run and then reuses the build. It runs on Icarus unless told
 * otherwise; Verilator pays from about 50,000 ports times cycles.
 */
public final class Sim {
  private static final int CONTRACT_CYCLES = 300;

  /** Far less than the bench's own limit, so that a hung mutant fails quickly. */
  private static final int CONTRACT_TIMEOUT = 3000;

  /** An incast and a few drawn scenes. StarvationTest searches at length. */
  private static final int CONTRACT_SCENES = 4;

  private static final int CONTRACT_SLOWEST = 8;

  private final Folder folder;
  private final Optional<Subject> subject;
  private final Simulator simulator;
  private Simulation.Use use = Simulation.Use.LONG_RUNS;
  private @Nullable Simulation built;

  private Sim(Folder folder, Optional<Subject> subject, Simulator simulator) {
    this.folder = folder;
    this.subject = subject;
    this.simulator = simulator;
  }

  /** The one design of a description, after {@link String#formatted} if there are arguments. */
  public static Sim of(String description, Object... arguments) {
    return of(Designs.elaborate(fill(description, arguments)));
  }

  /** A design from the Java DSL. */
  public static Sim of(Spec spec) {
    return of(Elaborator.of(spec));
  }

  private static Sim of(Elaborated design) {
    return new Sim(Folder.of(design), Subject.of(design.design()), Simulator.ICARUS);
  }

  /** A fabric's folder that was put together by hand. */
  public static Sim of(Folder folder, Subject subject) {
    return new Sim(folder, Optional.of(subject), Simulator.ICARUS);
  }

  static Sim of(Folder folder, Optional<Subject> subject) {
    return new Sim(folder, subject, Simulator.ICARUS);
  }

  /** The same on Verilator. */
  public Sim verilator() {
    return on(Simulator.VERILATOR);
  }

  /**
   * The same without the compiler's optimization, for a design that takes longer to build than to
   * run.
   */
  public Sim shortRuns() {
    Sim sim = on(simulator);
    sim.use = Simulation.Use.SHORT_RUNS;
    return sim;
  }

  /** The same on this simulator. */
  public Sim on(Simulator other) {
    return new Sim(folder, subject, other);
  }

  /**
   * The same with text replaced wherever it occurs in one module, as generated.
   *
   * @param cell {@code "fifo"} for sg_fifo; {@code ""} for the top module
   */
  public Sim mutate(String cell, String from, String to) {
    return new Sim(Designs.mutate(folder, cell, from, to), subject, simulator);
  }

  /** Runs traffic through a fabric, and fails the test unless the bench passes. */
  public Measurement run(Traffic traffic) {
    Trial trial = attempt(traffic);
    return trial.measurement().orElseThrow(() -> new AssertionError(describe(trial)));
  }

  /** Runs traffic through a fabric, whatever the verdict. */
  public Trial attempt(Traffic traffic) {
    return Trial.run(simulation(), subject(), traffic);
  }

  /** Fails the test unless the fabric keeps its promises in short runs of hostile traffic. */
  public Sim holdsContract() {
    return holdsContract(CONTRACT_CYCLES);
  }

  /** The same, with runs of this many cycles. */
  public Sim holdsContract(int cycles) {
    assertThat(fault(cycles)).isEmpty();
    return this;
  }

  /** The first broken promise, as {@code FAIL cycle N: kind: ...}. Fails the test if none is. */
  public String contractFault() {
    return fault(CONTRACT_CYCLES)
        .orElseThrow(() -> new AssertionError("the bench found nothing wrong"));
  }

  /** Runs any design's bench with these plusargs, whatever the verdict. */
  public Verdict verdict(String... plusargs) {
    return simulation().run(List.of(plusargs)).verdict();
  }

  /** Runs any design's bench, fails the test unless it passes, and returns what it printed. */
  public List<String> passes(String... plusargs) {
    Simulation.Transcript transcript = simulation().run(List.of(plusargs));
    assertThat(transcript.verdict().passed()).as(transcript.verdict().message()).isTrue();
    return transcript.lines();
  }

  /** What the bench knows about the fabric, such as its declared latency. */
  public Subject subject() {
    return subject.orElseThrow(() -> new AssertionError(folder.name() + " is not a fabric"));
  }

  /** The first promise that is broken in runs of this many cycles, if any is. */
  public Optional<String> fault(int cycles) {
    for (Traffic traffic : ContractRuns.of(subject(), cycles).values()) {
      Trial trial = attempt(traffic.timeout(CONTRACT_TIMEOUT));
      if (trial.measurement().isEmpty()) {
        return Optional.of(describe(trial));
      }
      if (trial.measurement().get().packetsChecked() == 0) {
        return Optional.of("FAIL idle: nothing was delivered, with " + traffic);
      }
    }
    return steadyFault(Scenes.draw(subject(), 1, CONTRACT_SCENES, CONTRACT_SLOWEST));
  }

  /** The same for any design. One that takes no traffic runs its own bench. */
  public Optional<String> anyFault(int cycles) {
    return subject.isPresent()
        ? fault(cycles)
        : Optional.of(verdict()).filter(said -> !said.passed()).map(Verdict::message);
  }

  /** The search for starvation, on this build. */
  public Search search() {
    return new Search(simulation(), subject());
  }

  /** What goes wrong in the first of these scenes that fails, and that scene. */
  public Optional<String> steadyFault(List<Scene> scenes) {
    Search.Outcome outcome = search().play(scenes);
    return outcome.scene().map(scene -> outcome.verdict().message() + " " + scene.describe());
  }

  /** All inputs send to the last output, and must get equal shares of it. */
  public Optional<String> unfairness() {
    return steadyFault(List.of(Scenes.incast(subject(), true)));
  }

  private static String fill(String text, Object... arguments) {
    return arguments.length == 0 ? text : text.formatted(arguments);
  }

  private String describe(Trial trial) {
    return trial.verdict().message() + " (" + simulator + " " + trial.traffic() + ")";
  }

  /** The build's temporary folder goes when the JVM ends. */
  private synchronized Simulation simulation() {
    if (built == null) {
      built = Simulation.build(folder, simulator, use, "");
    }
    return built;
  }
}
