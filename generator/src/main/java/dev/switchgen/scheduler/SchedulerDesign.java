package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Provable;
import dev.switchgen.scheduler.Scheduling.Quality;

/** A scheduler on its own. */
record SchedulerDesign(MatchSize size, Scheduler algorithm, Scheduling scheduling)
    implements Design, Provable {
  static final String SAME_CYCLE =
      "`match` follows `req` in the same cycle, and every match counts as taken.";

  @Override
  public Cell top() {
    return sized(scheduling.slot().module() + "_top")
        .with(
            "KNOWS_CLASSES", scheduling.has(Scheduling.Quality.KNOWS_CLASSES) || size.classes() > 1)
        .bind(scheduling.slot(), scheduling.cell());
  }

  @Override
  public Cell bench() {
    Cell bench = sized(scheduling.slot().module() + "_tb");
    if (scheduling.counting().isPresent()) {
      Counting timing = scheduling.counting().get();
      return bench.with("LATENCY", timing.latency()).with("HELD", timing.backlog());
    }
    return bench
        .with("MAXIMAL", scheduling.has(Quality.MAXIMAL))
        .with("FAIR", !scheduling.mayStarve());
  }

  @Override
  public Datasheet datasheet() {
    String timing =
        scheduling
            .counting()
            .map(
                counting ->
                    "Each pulse on `arrived` is answered by one on `match`. A port may be matched up to "
                        + counting.lookahead()
                        + " more times once it is barred.")
            .orElse(SAME_CYCLE);
    int latency = scheduling.counting().map(Counting::latency).orElse(0);
    return sheet(algorithm, size.inputs(), size.outputs(), latency)
        .promise(timing)
        .promise("Only requests are matched, and no input or output twice.")
        .promise(scheduling.promise());
  }

  /** What the datasheets of all schedulers start with. */
  static Datasheet sheet(Scheduler algorithm, int inputs, int outputs, int latency) {
    return Datasheet.of(
            "A scheduler for %d inputs and %d outputs. `%s`: %s."
                .formatted(inputs, outputs, algorithm.keyword(), algorithm.summary()),
            Stages.inputs(inputs, "requests of input #")
                .one(algorithm.keyword(), Role.SWITCH)
                .outputs(outputs, "match of output #"))
        .fact("latency", "Latency, in cycles", latency);
  }

  @Override
  public boolean simulationOnly() {
    return scheduling.simulationOnly();
  }

  @Override
  public void addProofs(Plan plan) {
    new SchedulerProof(scheduling, size).addProofs(plan);
  }

  private Cell sized(String cell) {
    return Cell.of(cell)
        .with("INPUTS", size.inputs())
        .with("OUTPUTS", size.outputs())
        .with("CLASSES", size.classes())
        .with("WEIGHT_WIDTH", scheduling.weightBits());
  }
}
