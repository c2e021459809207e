package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;

/** The schedulers that work in rounds. They differ in who offers, how ports pick, and pointers. */
enum IterativeScheduler implements Scheduler {
  PIM("parallel iterative matching: outputs grant and inputs accept at random"),
  RRM("round-robin matching, whose pointers move even when a grant is refused"),
  ISLIP("round-robin matching whose grant pointers move only when the grant is accepted"),
  FIRM("as islip, but a refused output goes on granting the same input"),
  DRRM("dual round robin: each input requests one output, and each output grants one request"),
  EDRRM("drrm with exhaustive service: a match lasts until its queue is empty"),
  ILQF("iterative longest queue first"),
  IOCF("iterative oldest cell first"),
  PRIORITIZED_ISLIP("islip that serves the highest class first, with a pointer for each class");

  private static final Slot PICK = Slot.declared("sg_pick");

  static final Option<Integer> ITERATIONS =
      Option.integer(
              "iterations", 1, 256, "rounds for a matching; more match more, and take longer")
          .orElse(1);
  private static final Option<Integer> CLASS_ITERATIONS =
      ITERATIONS.derived(
          "1; 2 in a fabric, unless it is slotted, in a pipeline or optimized for area");
  static final Option<Boolean> SLOTTED =
      Option.flag(
              "slotted", false, "one registered step in a cycle, while the packets before cross")
          .derived("true with optimize = speed")
          .onlyWith("a scheduler that is in a fabric, and not inside pmm or pipelined");
  static final Option<Integer> SEED =
      Option.integer("seed", 0, 8191, "selects the random sequence").orElse(1);
  static final Option<Integer> WEIGHT_WIDTH =
      Option.integer("weight_width", 1, 16, "bits of a weight; larger ones saturate").orElse(6);

  private final String summary;

  IterativeScheduler(String summary) {
    this.summary = summary;
  }

  @Override
  public String keyword() {
    return Spelling.word(this);
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public List<Option<?>> options() {
    return switch (this) {
      case PIM -> List.of(ITERATIONS, SLOTTED, SEED);
      case ILQF, IOCF -> List.of(ITERATIONS, SLOTTED, WEIGHT_WIDTH);
      case DRRM ->
          List.of(
              ITERATIONS,
              SLOTTED,
              HotPartners.VISITS,
              HotPartners.WEIGHTED,
              HotPartners.HOT_OUTPUTS);
      case PRIORITIZED_ISLIP -> List.of(CLASS_ITERATIONS, SLOTTED);
      default -> List.of(ITERATIONS, SLOTTED);
    };
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    if (size.inFabric() && settings.getOr(SLOTTED, size.fast())) {
      return rounds(Cell.of("sg_slotted_scheduler"), 1, size, settings)
          .slotted()
          .with(Quality.OPTIMIZED, !settings.isSet(SLOTTED));
    }
    // The higher classes are sparse, so their pointers never spread out as those of iSLIP do.
    boolean second =
        this == PRIORITIZED_ISLIP && size.inFabric() && Math.min(size.inputs(), size.outputs()) > 1;
    Rounds rounds = rounds(Cell.of("sg_round"), second && !size.small() ? 2 : 1, size, settings);
    return rounds
        .inside(Cell.of("sg_iterative_scheduler"))
        .with(Quality.OPTIMIZED, second && size.small() && !settings.isSet(ITERATIONS))
        .with(Quality.MAXIMAL, rounds.iterations() >= Math.min(size.inputs(), size.outputs()));
  }

  Rounds rounds(MatchSize size, Settings settings) {
    return rounds(Cell.of("sg_round"), 1, size, settings);
  }

  private Rounds rounds(Cell cell, int usual, MatchSize size, Settings settings) {
    Option<Integer> option = this == PRIORITIZED_ISLIP ? CLASS_ITERATIONS : ITERATIONS;
    int iterations = settings.getOr(option, usual);
    checkIterations(option, iterations, Math.min(size.inputs(), size.outputs()), settings);
    if (this == PRIORITIZED_ISLIP && size.classes() == 1) {
      settings.site().error("prioritized_islip needs 2 priorities or more; with one, use islip");
    }
    Rounds plain = new Rounds(scheduling(round(cell), settings), iterations);
    return this == DRRM ? HotPartners.apply(plain, size, settings) : plain;
  }

  static void checkIterations(
      Option<Integer> option, int iterations, int enough, Settings settings) {
    if (iterations > enough) {
      settings.error(
          option,
          "nothing is left to match after %s; use no more",
          Spelling.count(enough, "iteration"));
    }
  }

  /** The cell with this algorithm's order of steps, its pick, and its rules for the pointers. */
  private Cell round(Cell cell) {
    String pick =
        switch (this) {
          case PIM -> "sg_random_pick";
          case ILQF, IOCF -> "sg_heaviest_pick";
          default -> "sg_turn_pick";
        };
    String onRefusal =
        switch (this) {
          case RRM, EDRRM -> "past";
          case FIRM, DRRM -> "at";
          default -> "stay";
        };
    return cell.bind(PICK, Cell.of(pick))
        .with("INPUTS_FIRST", this == DRRM || this == EDRRM)
        .withWord("ON_MATCH", this == EDRRM ? "at" : "past")
        .withWord("ON_REFUSAL", onRefusal);
  }

  private Scheduling scheduling(Cell cell, Settings settings) {
    String fair = "A request that stays is served within a bounded time.";
    return switch (this) {
      case PIM ->
          Scheduling.of(
              cell.with("SEED", settings.get(SEED)),
              "Ports choose at random, so a request is served in the end but within no fixed time.");
      case RRM ->
          starving(
              cell,
              "Its pointers can fall into step, which wastes outputs and can starve a queue.");
      case ISLIP, FIRM, DRRM -> Scheduling.of(cell, fair).with(Quality.IN_TURN, true);
      case EDRRM ->
          starving(cell, "A queue that never empties keeps its output, and starves the rest.");
      case ILQF ->
          starving(cell, "The longest queue wins and equals take turns, so a short one can starve.")
              .reading(Weight.LENGTH, settings.get(WEIGHT_WIDTH));
      case IOCF ->
          Scheduling.of(cell, "The longest wait wins, and equals take turns.")
              .reading(Weight.AGE, settings.get(WEIGHT_WIDTH));
      case PRIORITIZED_ISLIP ->
          starving(
                  cell, "A higher class always wins and can starve a lower one; equals take turns.")
              .with(Quality.IN_TURN, true)
              .with(Quality.KNOWS_CLASSES, true);
    };
  }

  private static Scheduling starving(Cell cell, String promise) {
    return Scheduling.of(cell, promise).with(Quality.MAY_STARVE, true);
  }
}
