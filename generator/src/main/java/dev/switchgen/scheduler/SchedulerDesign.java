package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.graph.Stages;
import dev.switchgen.graph.Wiring.Role;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Provable;
import dev.switchgen.scheduler.Scheduling.Quality;

/** A scheduler on its own. */
record SchedulerDesign(MatchSize size, Scheduler algorithm, Scheduling scheduling)
    implements Design, Provable {
  @Override
  public Cell top() {
    return sized("sg_scheduler_top").bind("sg_scheduler", scheduling.cell());
  }

  @Override
  public Cell bench() {
    return sized("sg_scheduler_tb")
        .with("MAXIMAL", scheduling.has(Quality.MAXIMAL))
        .with("FAIR", !scheduling.mayStarve());
  }

  @Override
  public Datasheet datasheet() {
    return Datasheet.of(
            "A scheduler for %d inputs and %d outputs. `%s`: %s."
                .formatted(size.inputs(), size.outputs(), algorithm.keyword(), algorithm.summary()),
            Stages.inputs(size.inputs(), "requests of input #")
                .one(algorithm.keyword(), Role.SWITCH)
                .outputs(size.outputs(), "match of output #"))
        .fact("latency", "Latency, in cycles", 0)
        .promise("`match` follows `req` in the same cycle, and every match counts as taken.")
        .promise("Only requests are matched, and no input or output twice.")
        .promise(scheduling.promise());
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
