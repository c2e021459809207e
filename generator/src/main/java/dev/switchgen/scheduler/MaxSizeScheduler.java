package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Settings;

/** The reference that the others are measured against. */
final class MaxSizeScheduler implements Scheduler {
  @Override
  public String keyword() {
    return "max_size";
  }

  @Override
  public String summary() {
    return "a largest possible matching, as a reference; for simulation only";
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    return Scheduling.of(
            Cell.of("sg_max_size_scheduler"),
            "No matching is larger. A request that is in no largest matching starves.")
        .with(Quality.MAXIMAL, true)
        .with(Quality.MAY_STARVE, true)
        .with(Quality.SIMULATION_ONLY, true);
  }
}
