package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** Oki, Rojas-Cessa and Chao's pipeline of subschedulers. */
final class PmmScheduler implements Scheduler {
  static final Option<Integer> SUBSCHEDULERS =
      Option.integer(
              "subschedulers", 1, 16, "copies of the scheduler, and the cycles that each has")
          .derived("twice its iterations, up to 16, so that no path crosses two arbiters");
  static final Option<Integer> OUTSTANDING =
      Option.integer("outstanding", 1, 15, "requests of one queue that a subscheduler holds")
          .orElse(1);
  static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice("scheduler", Scheduler.CATALOG, "drrm", "the iterative scheduler to copy")
          .derived("drrm; prioritized_islip with priorities");

  @Override
  public String keyword() {
    return "pmm";
  }

  @Override
  public String summary() {
    return "pipelined maximal matching: copies of an iterative scheduler take several cycles each";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SUBSCHEDULERS, OUTSTANDING, SCHEDULER);
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    Rounds rounds = Rounds.read(SCHEDULER, "drrm", size, settings);
    int copies = settings.getOr(SUBSCHEDULERS, Math.min(16, 2 * rounds.iterations()));
    int outstanding = settings.get(OUTSTANDING);
    Cell cell =
        Cell.of("sg_pmm_scheduler").with("SUBSCHEDULERS", copies).with("OUTSTANDING", outstanding);
    return rounds
        .inside(cell)
        .counting(new Counting(copies + 2, copies + 1, copies * outstanding + 4));
  }
}
