package dev.switchgen;

import dev.switchgen.assembly.Experiment;
import dev.switchgen.bench.Sweep;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.Elaborator;
import dev.switchgen.explore.Candidate;
import dev.switchgen.explore.Candidates;
import dev.switchgen.explore.Criteria;
import dev.switchgen.explore.Explorer;
import dev.switchgen.explore.Method;
import dev.switchgen.explore.Report;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.output.FolderWriter;
import dev.switchgen.output.Neighbours;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Prover;
import dev.switchgen.render.Folder;
import dev.switchgen.render.NameClashes;
import dev.switchgen.sim.Simulator;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Spec;
import dev.switchgen.synth.SynthReport;
import dev.switchgen.synth.Synthesis;
import dev.switchgen.synth.Target;
import dev.switchgen.tool.Caches;
import dev.switchgen.tool.Progress;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** switchgen as a library. Specs come from the DSL's builders or from {@link #parse}. */
public final class Switchgen {
  private static final double LIGHT_LOAD = 0.1;

  private Switchgen() {}

  /**
   * The designs of a description.
   *
   * @throws dev.switchgen.spec.DescriptionException with every mistake
   */
  public static List<Spec> parse(String description) {
    Diagnostics diagnostics = new Diagnostics();
    Source source = Source.of("<text>", description);
    return NameClashes.elaborateAndCheck(Descriptions.parse(source, diagnostics), diagnostics)
        .stream()
        .map(Elaborated::spec)
        .toList();
  }

  /**
   * Writes the design's folder inside {@code parent}, as {@code switchgen generate} does.
   *
   * @return the folder
   * @throws dev.switchgen.output.OutputException if it cannot, or a file was edited by hand;
   *     earlier output is then left whole
   */
  public static Path generate(Spec spec, Path parent) {
    List<Elaborated> designs =
        NameClashes.elaborateAndCheck(List.of(Draft.of(spec)), new Diagnostics());
    FolderWriter.write(
        List.of(Neighbours.of(designs, parent).render(designs.get(0), false)), parent);
    return parent.resolve(spec.name());
  }

  /**
   * Simulates a fabric on Verilator at some loads, as {@code switchgen sim} does.
   *
   * @throws dev.switchgen.bench.traffic.TrafficException if the traffic does not suit the fabric
   * @throws dev.switchgen.tool.ToolException if an outside tool is missing or breaks
   */
  public static Sweep simulate(Spec fabric, Traffic traffic, double... loads) {
    List<Double> rising =
        loads.length == 0
            ? List.of(traffic.load())
            : DoubleStream.of(loads).sorted().distinct().boxed().toList();
    return sweep(fabric, new Sweep.Plan(traffic, rising, 1));
  }

  /** The same at the loads that close in on {@link Sweep#saturation}. */
  public static Sweep saturate(Spec fabric, Traffic traffic) {
    return sweep(fabric, new Sweep.Plan(traffic, List.of(1.0), 1, true));
  }

  /** Measures a design's area, and on the iCE40 its clock rate, as {@code switchgen synth} does. */
  public static SynthReport synthesize(Spec spec, Target target) {
    Elaborated design = Elaborator.of(spec);
    Optional<String> objection =
        design.design().simulationOnly()
            ? Optional.of("is a model for simulation only")
            : target.objection(design.design());
    if (objection.isPresent()) {
      throw new DescriptionException(spec.name() + " " + objection.get());
    }
    return new Synthesis(target, Synthesis.DEFAULT_SEEDS).run(Folder.of(design), Progress.none());
  }

  /**
   * Runs a design's proofs, as {@code switchgen prove} does.
   *
   * @param seconds the solver's time for each attempt at a property
   * @param waves the folder for the waveforms of failures
   */
  public static Prover.Summary prove(Spec spec, int seconds, Path waves) {
    Elaborated design = Elaborator.of(spec);
    return new Prover(seconds, waves)
        .proveAll(Plan.of(design, Folder.of(design), true), result -> {});
  }

  /**
   * Compares fabrics, as {@code switchgen explore --load 0.1,1} does and with its cache. One alone
   * stands for the shortlist of architectures.
   *
   * @param target null to compare by simulation alone
   */
  public static Report explore(List<Spec> fabrics, Traffic traffic, @Nullable Target target) {
    Method method =
        new Method(
            new Sweep.Plan(traffic, List.of(LIGHT_LOAD, 1.0), 1),
            Simulator.VERILATOR,
            target,
            false,
            target == Target.ICE40 ? 1 : 0,
            Method.USUAL_LIMIT);
    List<Candidate> candidates =
        Candidates.of(fabrics.stream().map(Draft::of).toList(), new Diagnostics());
    Explorer.requireOneValid(candidates, method);
    Explorer explorer =
        new Explorer(method, Caches.folder("explore"), new PrintWriter(Writer.nullWriter()));
    return explorer.report(
        traffic.toString(),
        candidates,
        explorer.measureHere(candidates, Runtime.getRuntime().availableProcessors()),
        new Criteria(LIGHT_LOAD, null, Map.of(), Criteria.Goal.BANDWIDTH, false));
  }

  private static Sweep sweep(Spec fabric, Sweep.Plan plan) {
    Elaborated design = Elaborator.of(fabric);
    try (Experiment experiment =
        new Experiment(
            design, Simulator.VERILATOR, Experiment.prepare(design, List.of(plan)), true)) {
      return experiment.run(fabric.name(), plan, Progress.none());
    }
  }
}
