package dev.switchgen.cli;

import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.bench.LoadPoint;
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
      Set.of("--search", "--seed", "--simulator", "--set", "--json");

  private record Finding(String name, boolean passed, String verdict, List<String> scene) {}

  private record Report(String name, boolean passed, String verdict, List<LoadPoint> points) {}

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
    Plan plan = plan(designs);
    List<Report> reports = new ArrayList<>();
    List<Sweep> sweeps = new ArrayList<>();
    for (Elaborated design : designs) {
      Sweep sweep = simulate(design, plan);
      print(design, sweep);
      Subject.of(design.design())
          .map(subject -> Trial.stayingLocal(subject, plan.slowest()))
          .filter(count -> count > 0)
          .ifPresent(
              count ->
                  err()
                      .printf(
                          "note: %s: left out %s between hosts on one port; --hosts can place them%n",
                          design.name(), Spelling.count(count, "packet")));
      sweeps.add(sweep);
      Verdict verdict = sweep.verdict();
      reports.add(new Report(design.name(), verdict.passed(), verdict.message(), sweep.points()));
    }
    Path figure = plot;
    if (figure != null) {
      write(figure, () -> Files.writeString(figure, SweepPlot.svg(traffic.summary(), sweeps)));
    }
    return finish(
        reports.stream().allMatch(Report::passed),
        new TreeMap<>(
            Map.of(
                "simulator", simulator,
                "traffic", traffic.summary(),
                "seed", plan.traffic().seed(),
                "seeds", seeds,
                "designs", reports)));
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
    long seed = plan(List.of()).traffic().seed();
    List<Finding> findings = new ArrayList<>();
    for (Elaborated design : designs) {
      try (Progress progress = Progress.of(design.name(), 2);
          Simulation simulation = build(design, progress)) {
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
  private Plan plan(List<Elaborated> designs) {
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw badArgument("--seeds must be from 1 to " + MOST_SEEDS + ", not " + seeds);
    }
    if (plot != null) {
      if (designs.stream().allMatch(design -> Subject.of(design.design()).isEmpty())) {
        throw badArgument(
            "--plot needs a fabric that routes packets; other designs have no load to plot against");
      }
      if (Files.isDirectory(plot) || !Files.isDirectory(plot.toAbsolutePath().resolveSibling(""))) {
        throw badArgument("--plot " + plot + " is not a file in an existing folder");
      }
    }
    Plan plan;
    try {
      plan = new Plan(traffic.traffic(clockMhz), Numbers.sweep(loads, "--load"), seeds);
      if (clockMhz != null && !plan.traffic().trace().map(Trace::inSeconds).orElse(false)) {
        throw badArgument("--clock-mhz needs a --trace whose times are in seconds");
      }
      if (plan.runs().size() > 1 && waves) {
        throw badArgument("--waves records one run; give one load and one seed");
      }
    } catch (TrafficException e) {
      throw badArgument(String.valueOf(e.getMessage()));
    }
    designs.forEach(design -> Subject.of(design.design()).ifPresent(s -> check(design, s, plan)));
    return plan;
  }

  private void check(Elaborated design, Subject subject, Plan plan) {
    try {
      Trial.check(subject, plan.slowest());
    } catch (TrafficException e) {
      throw badArgument(design.name() + ": " + e.getMessage());
    }
    if (plan.traffic().setting("unroutable") > 0 && !subject.hasUnroutable()) {
      throw badArgument(
          design.name() + ": every tdest has a route; --unroutable needs a larger dest_width");
    }
  }

  private Sweep simulate(Elaborated design, Plan plan) {
    Optional<Subject> subject = Subject.of(design.design());
    int runs = subject.isPresent() ? plan.runs().size() : seeds;
    try (Progress progress = Progress.of(design.name(), runs + 1L);
        Simulation simulation = build(design, progress)) {
      Sweep sweep =
          subject.isPresent()
              ? Sweep.run(design.name(), simulation, subject.get(), plan, progress)
              : new Sweep(design.name(), runBlock(simulation, plan, progress), List.of());
      if (waves) {
        Path file = Path.of(design.name() + ".vcd");
        write(
            file,
            () ->
                simulation.saveWaves(
                    file,
                    design.design().mhz().orElse(Objects.requireNonNullElse(clockMhz, USUAL_MHZ))));
      }
      return sweep;
    }
  }

  private Simulation build(Elaborated design, Progress progress) {
    progress.doing("compiling");
    Folder folder = Folder.of(design);
    Simulation simulation =
        waves ? Simulation.buildWithWaves(folder, simulator) : Simulation.build(folder, simulator);
    progress.step();
    progress.doing("simulating");
    return simulation;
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

  private void print(Elaborated design, Sweep sweep) {
    if (!sweep.points().isEmpty()) {
      Shape shape = Subject.of(design.design()).orElseThrow().shape();
      out().println(design.name() + ": " + traffic.summary());
      out().print(SweepText.loads(sweep));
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
