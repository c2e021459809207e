package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;

/**
 * An iterative algorithm, before it is decided how its iterations are laid out in time.
 *
 * @param round the scheduling whose cell is one {@code sg_round}
 */
record Rounds(Scheduling round, int iterations, int inputVisits, int outputVisits) {
  Rounds(Scheduling round, int iterations) {
    this(round, iterations, 1, 1);
  }

  /** Reads the algorithm that a pipelined scheduler is built from. */
  static Rounds read(
      Option<Chosen<Scheduler>> option, String fallback, MatchSize size, Settings settings) {
    Chosen<Scheduler> chosen = Scheduler.read(option, fallback, size, settings);
    if (!(chosen.choice() instanceof IterativeScheduler iterative)) {
      List<String> able =
          List.of(IterativeScheduler.values()).stream().map(Spelling::word).toList();
      throw settings.stop(
          option,
          "%s has no iterations to spread; use %s",
          chosen.choice().keyword(),
          Spelling.oneOf(able));
    }
    if (size.classes() > 1 && iterative != IterativeScheduler.PRIORITIZED_ISLIP) {
      throw settings.stop(
          option, "no IMC unit fits in a pipeline; for classes, use prioritized_islip");
    }
    return iterative.rounds(size, chosen.settings());
  }

  /** The algorithm in a cell that has {@code sg_rounds} somewhere below it. */
  Scheduling inside(Cell cell) {
    return steppedBy(cell.using(withVisits(Cell.of("sg_rounds"))));
  }

  /** The algorithm in a cell that has {@code sg_round} somewhere below it. */
  Scheduling steppedBy(Cell cell) {
    return round.withCell(cell.with("ITERATIONS", iterations).using(withVisits(round.cell())));
  }

  /** The algorithm, if its cell is {@code sg_slotted_scheduler}. */
  Scheduling slotted() {
    return round
        .withCell(withVisits(round.cell()))
        .slotted(Scheduling.ITERATION_CYCLES * iterations)
        .promising("Each iteration takes two cycles, while the packets before cross.");
  }

  /** A cell that must know how long the pointers are. */
  Cell withVisits(Cell cell) {
    return cell.with("INPUT_VISITS", inputVisits).with("OUTPUT_VISITS", outputVisits);
  }
}
