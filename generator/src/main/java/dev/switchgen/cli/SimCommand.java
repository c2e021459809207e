package dev.switchgen.cli;

import dev.switchgen.assembly.Experiment;
import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.bench.LoadPoint;
import dev.switchgen.bench.SimPage;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.Sweep;
import dev.switchgen.bench.Sweep.Plan;
import dev.switchgen.bench.SweepPlot;
import dev.switchgen.bench.SweepText;
import dev.switchgen.bench.Trial;
import dev.switchgen.bench.scene.Scene;
import dev.switchgen.bench.scene.Search;
import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.bench.traffic.Trace;
import dev.switchgen.bench.traffic.TrafficException;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.Elaborator;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.output.OutputException;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.sim.Verdict;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Spelling;
import dev.switchgen.spec.Value;
import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchgen sim}. */
@Command(name = "sim", description = "Run the testbench: throughput, latency and a verdict.")
final class SimCommand extends DesignCommand {
  private static final double USUAL_MHZ = 200;
  private static final int MOST_SEEDS = 1000;

  /** Up to this many ports, a single load shows the flows' shares without being asked. */
  private static final int SMALL_FABRIC = 8;

  private static final int MOST_SCENES = 100_000;
  private static final Set<String> SEARCH_FLAGS =
      Set.of("--search", "--seed", "--simulator", "--set", "--json", Plugins.FLAG);

  private record Finding(String name, boolean passed, String verdict, List<String> scene) {}

  private record Report(
      String name,
      boolean passed,
      String verdict,
      String pattern,
      @Nullable Double saturation,
      List<LoadPoint> points) {}

  @Option(
      names = "--simulator",
      paramLabel = "verilator|icarus",
      description = "Verilator (the default) runs faster; Icarus starts sooner and knows X.")
  private Simulator simulator = Simulator.VERILATOR;

  @Option(
      names = "--load",
      paramLabel = "LOADS",
      description = "Beats per cycle at each input (1): 0.5, 0.5,0.9, 0.1..1.0 or 0.1..1.0:0.05.")
  private String loads = "1";

  @Mixin private TrafficOptions traffic = new TrafficOptions();

  @Option(
      names = "--clock-mhz",
      paramLabel = "MHZ",
      description = "The fabric's clock, to replay a trace in seconds at its recorded pace.")
  private @Nullable Double clockMhz;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run N seeds at each load, and give 95%% confidence intervals (1).")
  private int seeds = 1;

  @Option(names = "--flows", description = "Print each flow's share, whatever the size.")
  private boolean flows;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw latency and throughput against load, as SVG.")
  private @Nullable Path plot;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the curves, histograms and heat maps as one HTML page.")
  private @Nullable Path page;

  @Option(names = "--saturation", description = "Find the highest load that every flow sustains.")
  private boolean saturation;

  @Option(
      names = "--waves",
      description = "Write the waveform of each design to NAME.vcd, and NAME.gtkw for GTKWave.")
  private boolean waves;

  @Option(
      names = "--search",
      paramLabel = "SCENES",
      description = "Instead of measuring, look for starvation in this many drawn scenes.")
  private @Nullable Integer scenes;

  @Override
  public Integer call() {
    List<Elaborated> designs = designs().stream().map(this::withPinsPerPort).toList();
    if (scenes != null) {
      return search(designs, scenes);
    }
    Map<String, Plan> plans = plans(designs);
    List<Report> reports = new ArrayList<>();
    List<SimPage.Entry> entries = new ArrayList<>();
    for (Elaborated design : designs) {
      simulate(design, plans)
          .forEach(
              (pattern, sweep) -> {
                print(design, pattern, sweep);
                reports.add(
                    new Report(
                        design.name(),
                        sweep.verdict().passed(),
                        sweep.verdict().message(),
                        pattern,
                        sweep.saturation(),
                        sweep.points()));
                Subject.of(design.design())
                    .ifPresent(
                        subject ->
                            entries.add(
                                new SimPage.Entry(
                                    sweep, subject.shape(), design.design().datasheet().wiring())));
              });
    }
    String summary = traffic.summary(String.join(" and ", plans.keySet()));
    Optional.ofNullable(plot)
        .ifPresent(
            file ->
                write(
                    file,
                    () ->
                        Files.writeString(
                            file,
                            SweepPlot.svg(
                                summary, entries.stream().map(SimPage.Entry::sweep).toList()))));
    Optional.ofNullable(page)
        .ifPresent(
            file -> write(file, () -> Files.writeString(file, SimPage.html(summary, entries))));
    return finish(
        reports.stream().allMatch(Report::passed),
        new TreeMap<>(
            Map.of(
                "simulator",
                simulator,
                "traffic",
                summary,
                "seed",
                plans.values().iterator().next().traffic().seed(),
                "seeds",
                seeds,
                "designs",
                reports)));
  }

  private int search(List<Elaborated> designs, int count) {
    if (count < 1 || count > MOST_SCENES) {
      throw badArgument("--search must be from 1 to " + MOST_SCENES + ", not " + count);
    }
    givenOptions()
        .filter(flag -> !SEARCH_FLAGS.contains(flag))
        .findFirst()
        .ifPresent(
            flag -> {
              throw badArgument("--search makes its own traffic; leave out " + flag);
            });
    for (Elaborated design : designs) {
      Subject subject =
          Subject.of(design.design())
              .orElseThrow(
                  () ->
                      badArgument(
                          "--search needs fabrics that route packets, and "
                              + design.name()
                              + " is none"));
      if (subject.has(Trait.MAY_STARVE)) {
        throw badArgument(design.name() + " can starve an input by design, as its datasheet says");
      }
    }
    long seed = plan("uniform").traffic().seed();
    List<Finding> findings = new ArrayList<>();
    for (Elaborated design : designs) {
      try (Progress progress = Progress.of(design.name(), 1);
          Simulation simulation = Simulation.build(Folder.of(design), simulator)) {
        progress.doing("searching");
        Search.Outcome outcome =
            new Search(simulation, Subject.of(design.design()).orElseThrow()).run(seed, count);
        findings.add(
            new Finding(
                design.name(),
                outcome.verdict().passed(),
                outcome.verdict().message(),
                outcome.scene().map(Scene::describe).orElse(List.of())));
      }
      Finding finding = findings.get(findings.size() - 1);
      out().println(finding.name() + ": " + finding.verdict());
      finding.scene().forEach(line -> out().println("  " + line));
    }
    return finish(
        findings.stream().allMatch(Finding::passed),
        new TreeMap<>(Map.of("simulator", simulator, "seed", seed, "designs", findings)));
  }

  /** A waveform is read port by port, so it is taken from the wrapper. */
  private Elaborated withPinsPerPort(Elaborated design) {
    Spec spec = design.complete();
    return waves && design.design() instanceof FabricDesign && design.design().wrapper().isEmpty()
        ? Elaborator.of(
            new Spec(
                spec.kind(),
                spec.name(),
                spec.body().with(FabricOptions.WRAPPER.name(), new Value.Bool(true))))
        : design;
  }

  /** Checks every flag against every design before anything is compiled. */
  private Map<String, Plan> plans(List<Elaborated> designs) {
    checkOutput("--plot", plot, designs);
    checkOutput("--report", page, designs);
    Map<String, Plan> plans = new LinkedHashMap<>();
    traffic.patterns().forEach(pattern -> plans.put(pattern, plan(pattern)));
    if (waves && plans.values().stream().mapToInt(Plan::steps).sum() > 1) {
      throw badArgument("--waves records one run; give one load and one seed");
    } else if (saturation
        && designs.stream().allMatch(design -> Subject.of(design.design()).isEmpty())) {
      throw badArgument("--saturation needs a fabric that routes packets");
    }
    designs.forEach(
        design ->
            Subject.of(design.design())
                .ifPresent(
                    subject -> plans.values().forEach(plan -> check(design, subject, plan))));
    return plans;
  }

  private void checkOutput(String flag, @Nullable Path file, List<Elaborated> designs) {
    if (file != null
        && designs.stream().allMatch(design -> Subject.of(design.design()).isEmpty())) {
      throw badArgument(
          flag + " needs a fabric that routes packets; other designs have no load to plot against");
    } else if (file != null
        && (Files.isDirectory(file)
            || !Files.isDirectory(file.toAbsolutePath().resolveSibling("")))) {
      throw badArgument(flag + " " + file + " is not a file in an existing folder");
    } else if (file != null && isDescription(file)) {
      throw badArgument(flag + " " + file + " would overwrite the description; name another file");
    }
  }

  private Plan plan(String pattern) {
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw badArgument("--seeds must be from 1 to " + MOST_SEEDS + ", not " + seeds);
    }
    try {
      Plan plan =
          new Plan(
              traffic.traffic(pattern, clockMhz),
              Numbers.sweep(loads, "--load"),
              seeds,
              saturation);
      if (clockMhz != null && !plan.traffic().trace().map(Trace::inSeconds).orElse(false)) {
        throw badArgument("--clock-mhz needs a --trace whose times are in seconds");
      }
      plan.loads().forEach(plan.traffic()::load);
      return plan;
    } catch (TrafficException e) {
      throw badArgument(String.valueOf(e.getMessage()));
    }
  }

  private void check(Elaborated design, Subject subject, Plan plan) {
    try {
      Trial.check(subject, plan);
    } catch (TrafficException e) {
      throw badArgument(design.name() + ": " + e.getMessage());
    }
    if (plan.traffic().setting("unroutable") > 0 && !subject.hasUnroutable()) {
      throw badArgument(
          design.name() + ": every tdest has a route; --unroutable needs a larger dest_width");
    }
    plan.traffic()
        .doubt(subject.shape())
        .ifPresent(doubt -> err().printf("note: %s: %s%n", design.name(), doubt));
    long local = Trial.stayingLocal(subject, plan.slowest());
    if (local > 0) {
      err()
          .printf(
              "note: %s: left out %s between hosts on one port; --hosts can place them%n",
              design.name(), Spelling.count(local, "packet"));
    }
  }

  /** A sweep for each pattern, from one build. */
  private Map<String, Sweep> simulate(Elaborated design, Map<String, Plan> plans) {
    Map<String, Sweep> sweeps = new LinkedHashMap<>();
    List<Plan> all = List.copyOf(plans.values());
    try (Progress progress =
        Progress.of(design.name(), 1L + all.stream().mapToInt(Plan::steps).sum())) {
      progress.doing("compiling");
      if (Subject.of(design.design()).isEmpty()) {
        try (Simulation simulation =
            Simulation.build(
                Folder.of(design),
                simulator,
                waves ? Simulation.Use.WAVES : Simulation.Use.LONG_RUNS,
                "")) {
          sweeps.put(
              traffic.patterns().get(0),
              new Sweep(
                  design.name(), runBlock(simulation, all.get(0), progress), List.of(), null));
          saveWaves(design, simulation);
        }
        return sweeps;
      }
      try (Experiment experiment =
          new Experiment(
              design,
              simulator,
              waves ? Simulation.Use.WAVES : Experiment.prepare(design, all),
              json() || page != null)) {
        progress.step();
        progress.doing("simulating");
        plans.forEach(
            (pattern, plan) ->
                sweeps.put(
                    pattern,
                    experiment.run(
                        design.name() + (all.size() > 1 ? ", " + pattern : ""), plan, progress)));
        saveWaves(design, experiment.simulation());
      }
    }
    return sweeps;
  }

  private void saveWaves(Elaborated design, Simulation simulation) {
    if (waves) {
      Path file = Path.of(design.name() + ".vcd");
      write(
          file,
          () ->
              simulation.saveWaves(
                  file,
                  design.design().mhz().orElse(Objects.requireNonNullElse(clockMhz, USUAL_MHZ))));
    }
  }

  /** A stand-alone block's bench makes its own stimulus, from a seed. */
  private Verdict runBlock(Simulation simulation, Plan plan, Progress progress) {
    for (int n = 0; ; n++) {
      Verdict verdict = simulation.run(List.of("+seed=" + (plan.traffic().seed() + n))).verdict();
      progress.step();
      if (!verdict.passed() || n == seeds - 1) {
        return verdict;
      }
    }
  }

  private void print(Elaborated design, String pattern, Sweep sweep) {
    if (!sweep.points().isEmpty()) {
      Shape shape = Subject.of(design.design()).orElseThrow().shape();
      out().println(design.name() + ": " + traffic.summary(pattern));
      out().print(SweepText.loads(sweep) + SweepText.saturation(sweep));
      boolean small = Math.max(shape.inputs(), shape.outputs()) <= SMALL_FABRIC;
      if (flows || (small && sweep.points().size() == 1)) {
        sweep
            .points()
            .forEach(p -> out().print(SweepText.shares(p, shape.inputs(), shape.outputs())));
      }
    }
    out().println(design.name() + ": " + sweep.verdict().message());
  }

  private void write(Path file, Shutdown.Work work) {
    try {
      Shutdown.postponeDuring(work);
    } catch (IOException e) {
      throw new OutputException("cannot write " + file + ": " + IoErrors.reason(e));
    }
    out().println("wrote " + file);
  }
}
