package dev.switchgen.assembly;

import dev.switchgen.bench.Subject;
import dev.switchgen.bench.Sweep;
import dev.switchgen.bench.Trial;
import dev.switchgen.design.Elaborated;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import java.util.List;
import java.util.Optional;

/**
 * A fabric's bench, compiled, and the sweeps that it runs. The command line and the Java API both
 * simulate through it.
 */
public final class Experiment implements AutoCloseable {
  private final Subject subject;
  private final Simulation simulation;

  /**
   * Compiles a design.
   *
   * @param watched whether its queues, and the links of a network, are counted too
   */
  public Experiment(Elaborated design, Simulator simulator, Simulation.Use use, boolean watched) {
    subject = subjectOf(design);
    Folder folder = Folder.of(design);
    simulation =
        watched && design.design() instanceof FabricDesign fabric
            ? Simulation.build(Watcher.withGauges(folder), simulator, use, Watcher.of(fabric))
            : Simulation.build(folder, simulator, use, "");
  }

  /**
   * Checks plans against a design, and says how to build it for them.
   *
   * @throws dev.switchgen.bench.traffic.TrafficException if the design cannot take one of them
   */
  public static Simulation.Use prepare(Elaborated design, List<Sweep.Plan> plans) {
    Subject subject = subjectOf(design);
    plans.forEach(plan -> Trial.check(subject, plan));
    return Simulation.Use.of(
        plans.stream()
                .mapToDouble(plan -> plan.steps() * Trial.cycles(subject, plan.slowest()))
                .sum()
            * subject.shape().inputs());
  }

  /** Carries out a plan on all cores, with a step of progress for each run. */
  public Sweep run(String name, Sweep.Plan plan, Progress progress) {
    return Sweep.of(
            name,
            plan,
            runs ->
                Optional.of(
                    Parallel.map(
                        runs,
                        traffic -> {
                          Trial trial = Trial.run(simulation, subject, traffic);
                          progress.step();
                          return trial;
                        })))
        .orElseThrow();
  }

  public Simulation simulation() {
    return simulation;
  }

  @Override
  public void close() {
    simulation.close();
  }

  private static Subject subjectOf(Elaborated design) {
    return Subject.of(design.design())
        .orElseThrow(
            () ->
                new DescriptionException(
                    design.name()
                        + " takes no traffic; only a fabric that routes packets by tdest does"));
  }
}
