package dev.switchgen.scheduler;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** Yang and Zheng's pipelined request-grant-accept and request-grant matching. */
final class PipelinedScheduler implements Scheduler {
  /** Through the request counter and the register behind it. */
  private static final int INTAKE_CYCLES = 2;

  static final Option<Integer> MATCHINGS =
      Option.integer("matchings", 2, 16, "matchings that are worked on together: the paper's S")
          .orElse(2);
  static final Option<Integer> STEPS_PER_CYCLE =
      Option.integer(
              "steps_per_cycle",
              1,
              256,
              "sets of arbiters in a row; fewer give fewer matchings a cycle")
          .derived("enough for a matching in every cycle");
  static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice("scheduler", Scheduler.CATALOG, "islip", "the iterative scheduler to pipeline")
          .derived("islip; prioritized_islip with priorities");

  @Override
  public String keyword() {
    return "pipelined";
  }

  @Override
  public String summary() {
    return "S matchings of I iterations in S + I - 1 steps, on one set of pointers";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MATCHINGS, STEPS_PER_CYCLE, SCHEDULER);
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    Rounds rounds = Rounds.read(SCHEDULER, "islip", size, settings);
    int matchings = settings.get(MATCHINGS);
    int steps = matchings + rounds.iterations() - 1;
    int enough = Bits.ceilDiv(steps, matchings);
    int perCycle = settings.getOr(STEPS_PER_CYCLE, enough);
    if (perCycle > enough) {
      throw settings.stop(
          STEPS_PER_CYCLE,
          "%d steps a cycle already give a matching in every cycle; use 1 to %1$d",
          enough);
    }
    int working = Bits.ceilDiv(steps, perCycle);
    int frame = Math.max(matchings, working);
    // A request may join in any working cycle, under the oldest label that is still open.
    int soonest =
        IntStream.range(0, working)
            .map(cycle -> frame - cycle + Math.max(0, cycle * perCycle - rounds.iterations() + 1))
            .min()
            .orElseThrow();
    Cell cell =
        rounds
            .withVisits(Cell.of("sg_pipelined_scheduler"))
            .with("MATCHINGS", matchings)
            .with("STEPS", perCycle);
    return rounds
        .steppedBy(cell)
        .counting(
            new Counting(INTAKE_CYCLES + soonest, 2 * matchings, 2 * matchings + perCycle + 4))
        .promising("It makes %d matchings in every %d cycles.".formatted(matchings, frame));
  }
}
