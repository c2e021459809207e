package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Provable;

/** A k-scheduler on its own. */
record KSchedulerDesign(KScheduling scheduling) implements Design, Provable {
  @Override
  public Cell top() {
    return sized("sg_k_scheduler_top").using(scheduling.cell());
  }

  @Override
  public Cell bench() {
    return sized("sg_k_scheduler_tb").with("MAXIMAL", scheduling.maximal());
  }

  @Override
  public Datasheet datasheet() {
    return SchedulerDesign.sheet(
            scheduling.algorithm(), scheduling.inputs(), scheduling.outputs(), 0)
        .promise(SchedulerDesign.SAME_CYCLE)
        .promise(
            "Only requests are matched, and no port more than " + scheduling.links() + " times.")
        .promise(scheduling.promise());
  }

  @Override
  public void addProofs(Plan plan) {
    scheduling.addProofs(plan);
  }

  private Cell sized(String cell) {
    return Cell.of(cell)
        .with("INPUTS", scheduling.inputs())
        .with("OUTPUTS", scheduling.outputs())
        .with("CONNECTIONS", scheduling.links());
  }
}
