package dev.switchgen.explore;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.StreamBench;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.Sweep;
import dev.switchgen.bench.Trial;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.bench.traffic.TrafficException;
import dev.switchgen.design.Elaborated;
import dev.switchgen.explore.Problem.Kind;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Verdict;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.synth.Area;
import dev.switchgen.synth.SynthReport;
import dev.switchgen.synth.Synthesis;
import dev.switchgen.synth.Synthesis.Style;
import dev.switchgen.synth.Target;
import dev.switchgen.synth.Timing;
import dev.switchgen.tool.Budget;
import dev.switchgen.tool.Caches;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.ToolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries out jobs, unless the cache has their results. Each result is kept under a hash of the
 * Verilog, the settings and the tool versions that gave it. A tool's crash is not kept.
 */
final class Laboratory {
  /** One run of the bench. The measurement has no flows. */
  private record Run(@Nullable Verdict verdict, @Nullable Measurement measurement) {}

  /** A step was given up at this limit. */
  private record TooSlow(long seconds) {}

  /** Something whose result {@link #kept} finds in the cache once {@link #work} has run. */
  private record Step(String what, String key, Supplier<Optional<Findings>> kept, Runnable work) {}

  private final Method method;
  private final ResultCache cache;
  private final List<String> tools = new ArrayList<>();

  /** Asks for the tools' versions, which finds a missing one before the long work. */
  Laboratory(Method method, ResultCache cache) {
    this.method = method;
    this.cache = cache;
    tools.add(method.simulator().version());
    if (method.target() != null) {
      tools.addAll(new Synthesis(method.target(), method.placements()).tools());
    }
  }

  /** The simulator's version, then Yosys's and nextpnr's if they are used. */
  List<String> tools() {
    return List.copyOf(tools);
  }

  /** What can be said without running a tool, if that is all there is to say. */
  Optional<Findings> recall(Job job) {
    return findings(job, 1, this::known);
  }

  /** What can be said without running a tool, and what is missing. */
  Findings soFar(Job job) {
    return findings(
            job,
            1,
            step ->
                known(step)
                    .or(
                        () ->
                            Optional.of(
                                Findings.of(Kind.NOT_MEASURED, step.what + " has not run yet"))))
        .orElseThrow();
  }

  /** Runs what is missing, with up to this many simulations at a time. */
  Findings carryOut(Job job, int threads) {
    try {
      return findings(job, threads, this::obtain).orElseThrow();
    } catch (ToolException e) {
      return Findings.of(Kind.TOOL_BROKE, String.valueOf(e.getMessage()));
    }
  }

  /** A hash of all that decides a valid job's findings. */
  String signature(Job job) {
    Elaborated design = job.candidate().elaborate();
    Subject subject = Subject.of(design.design()).orElseThrow();
    return Caches.key(List.of(tools.toString(), simulation(Folder.of(design), subject, 0).key));
  }

  /**
   * Works out a candidate's hardware.
   *
   * @throws DescriptionException if it has a mistake, or cannot be synthesized and should be
   * @throws TrafficException if the traffic does not suit it
   */
  static Elaborated accept(Candidate candidate, Method method) {
    Elaborated design = candidate.elaborate();
    Trial.check(
        Subject.of(design.design())
            .orElseThrow(
                () -> new DescriptionException(design.name() + " " + StreamBench.NO_TRAFFIC)),
        method.plan());
    if (method.target() != null && design.design().simulationOnly()) {
      throw new DescriptionException(
          design.name() + " is a model for simulation only; compare it with --no-synth");
    }
    Optional<String> objection =
        Optional.ofNullable(method.target()).flatMap(target -> target.objection(design.design()));
    if (objection.isPresent()) {
      throw new DescriptionException(design.name() + " " + objection.get());
    }
    return design;
  }

  private Optional<Findings> findings(
      Job job, int threads, Function<Step, Optional<Findings>> take) {
    Target target = method.target();
    try {
      Elaborated design = accept(job.candidate(), method);
      Subject subject = Subject.of(design.design()).orElseThrow();
      Folder folder = Folder.of(design);
      return job.stage() == Job.Stage.SYNTHESIS && target != null
          ? synthesize(folder, target, take)
          : take.apply(simulation(folder, subject, threads));
    } catch (DescriptionException e) {
      Stream<Diagnostic> errors = e.diagnostics().stream().filter(Diagnostic::error);
      return Optional.of(
          Findings.of(
              Kind.INVALID, errors.map(Diagnostic::message).collect(Collectors.joining("\n"))));
    } catch (TrafficException e) {
      return Optional.of(Findings.of(Kind.INVALID, String.valueOf(e.getMessage())));
    }
  }

  private Optional<Findings> synthesize(
      Folder folder, Target target, Function<Step, Optional<Findings>> take) {
    Synthesis flat = new Synthesis(target, method.placements(), Style.FLAT);
    if (!method.estimate()) {
      return take.apply(synthesis("synthesis", folder, flat));
    }
    Optional<Findings> counted =
        take.apply(synthesis("synthesis", folder, new Synthesis(target, 0, Style.ESTIMATE)));
    Area area = counted.map(Findings::area).orElse(null);
    if (area == null || !flat.places()) {
      return counted;
    }
    return Synthesis.tooLarge(area)
        .map(reason -> Findings.of(Kind.DOES_NOT_FIT, reason))
        .or(() -> take.apply(synthesis("place and route", folder, flat)))
        .map(counted.orElseThrow()::and);
  }

  private Step synthesis(String what, Folder folder, Synthesis synthesis) {
    List<String> versions = tools.subList(1, synthesis.places() ? 3 : 2);
    String key = key(folder, folder.rtl(), synthesis.recipe() + versions);
    return new Step(
        what,
        key,
        () -> cache.find(key, SynthReport.class).filter(r -> r.area() != null).map(Laboratory::of),
        () -> cache.store(key, synthesis.run(folder, Progress.none())));
  }

  private static Findings of(SynthReport report) {
    Timing timing = report.timing();
    Findings found =
        new Findings(List.of(), List.of(), report.area(), timing == null ? null : timing.mhz());
    String tooLarge = report.doesNotFit();
    return tooLarge == null ? found : found.and(Findings.of(Kind.DOES_NOT_FIT, tooLarge));
  }

  private Step simulation(Folder folder, Subject subject, int threads) {
    List<String> paths = Stream.concat(folder.rtl().stream(), folder.bench().stream()).toList();
    String design = key(folder, paths, tools.get(0));
    Function<Traffic, String> keys =
        traffic -> Caches.key(List.of(design, Trial.fingerprint(subject, traffic)));
    Stream<String> search = Stream.of("saturation").filter(word -> method.plan().search());
    return new Step(
        "simulation",
        Caches.key(Stream.concat(method.plan().runs().stream().map(keys), search).toList()),
        () ->
            Sweep.of("", method.plan(), runs -> kept(runs, keys))
                .map(sweep -> curve(sweep, subject.fullRate())),
        () -> simulate(folder, subject, keys, threads));
  }

  private void simulate(
      Folder folder, Subject subject, Function<Traffic, String> keys, int threads) {
    double cycles =
        method.plan().steps()
            * Trial.cycles(subject, method.plan().slowest())
            * subject.shape().inputs();
    try (Simulation simulation =
        Simulation.build(folder, method.simulator(), Simulation.Use.of(cycles), "")) {
      Function<Traffic, Trial> run =
          traffic ->
              trial(traffic, keys)
                  .orElseGet(
                      () -> {
                        Trial trial = Trial.run(simulation, subject, traffic);
                        cache.store(
                            keys.apply(traffic),
                            new Run(
                                trial.verdict(),
                                trial.measurement().map(Measurement::withoutFlows).orElse(null)));
                        return trial;
                      });
      Sweep.of("", method.plan(), runs -> Optional.of(Parallel.map(runs, threads, run)));
    }
  }

  private Optional<List<Trial>> kept(List<Traffic> runs, Function<Traffic, String> keys) {
    return Optional.of(runs.stream().flatMap(traffic -> trial(traffic, keys).stream()).toList())
        .filter(trials -> trials.size() == runs.size());
  }

  private Optional<Trial> trial(Traffic traffic, Function<Traffic, String> keys) {
    return cache
        .find(keys.apply(traffic), Run.class)
        .flatMap(
            kept ->
                Optional.ofNullable(kept.verdict)
                    .map(said -> new Trial(traffic, said, Optional.ofNullable(kept.measurement))));
  }

  private static Findings curve(Sweep sweep, double fullRate) {
    return sweep.verdict().passed()
        ? new Findings(
            List.of(),
            sweep.points().stream().map(p -> Findings.Point.of(p, fullRate)).toList(),
            null,
            null)
        : Findings.of(Kind.FAILED, sweep.verdict().message());
  }

  private Optional<Findings> obtain(Step step) {
    Optional<Findings> known = known(step);
    if (known.isPresent()) {
      return known;
    }
    return cache.exclusively(
        step.key,
        () -> {
          if (known(step).isEmpty() && !new Budget(method.limit()).suffices(step.work)) {
            cache.store(step.key + "-slow", new TooSlow(method.limit().toSeconds()));
          }
          return known(step);
        });
  }

  private Optional<Findings> known(Step step) {
    long seconds = method.limit().toSeconds();
    String reason = step.what + " takes over " + seconds + " s of processor time (--time-limit)";
    return step.kept
        .get()
        .or(
            () ->
                cache
                    .find(step.key + "-slow", TooSlow.class)
                    .filter(slow -> slow.seconds >= seconds)
                    .map(slow -> Findings.of(Kind.OUT_OF_TIME, reason)));
  }

  private static String key(Folder folder, List<String> paths, String recipe) {
    List<String> inputs = new ArrayList<>(List.of(recipe));
    paths.stream().sorted().forEach(path -> inputs.addAll(List.of(path, folder.text(path))));
    return Caches.key(inputs);
  }
}
