package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.scheduler.MatchSize;
import dev.switchgen.scheduler.Scheduler;
import dev.switchgen.scheduler.SchedulerProof;
import dev.switchgen.scheduler.Scheduling;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/**
 * The scheduler and the held matches, worked out for a core that instantiates {@code sg_matcher}
 * and passes its parameters on.
 *
 * @param keyword the scheduler's name
 */
public record Matching(String keyword, MatchSize size, Scheduling scheduling, Patience patience) {
  private static final Slot MATCHER = Slot.declared("sg_matcher");

  private static final int GRANT_QUEUE_CYCLES = 2;

  public static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice("scheduler", Scheduler.CATALOG, "islip", "how inputs are matched to outputs")
          .derived("islip; prioritized_islip with priorities")
          .onlyWith("queues = voq or shared_voq");
  public static final Option<Integer> PATIENCE =
      Patience.OPTION.onlyWith("queues = voq or shared_voq");

  /** Reads {@link #SCHEDULER} and {@link #PATIENCE}. */
  public static Matching read(CoreRequest request, Settings settings) {
    MatchSize size = new MatchSize(request.inputs(), request.outputs(), request.priorities(), true);
    Chosen<Scheduler> chosen = Scheduler.read(SCHEDULER, "islip", size, settings);
    Patience patience = Patience.read(request, settings, PATIENCE);
    return new Matching(chosen.choice().keyword(), size, Scheduling.of(chosen, size), patience);
  }

  /** The core's cell with its matcher and scheduler bound, and the weights set. */
  public Cell configure(Cell core) {
    int weight =
        switch (scheduling.weight()) {
          case NONE -> 0;
          case LENGTH -> 1;
          case AGE -> 2;
        };
    Cell matcher =
        scheduling
            .counting()
            .map(timing -> Cell.of("sg_queued_matcher").with("LOOKAHEAD", timing.lookahead()))
            .orElse(Cell.of("sg_matcher"));
    return patience
        .configure(core)
        .with("WEIGHT", weight)
        .with("WEIGHT_W", scheduling.weightBits())
        .bind(MATCHER, matcher.with("RANKED", ranked()).bind(scheduling.slot(), scheduling.cell()));
  }

  private boolean ranked() {
    return size.classes() > 1 && !scheduling.has(Quality.SERVES_ALL_CLASSES);
  }

  /** The cycles that a beat waits for its match, beyond those of a same-cycle scheduler. */
  public int latency() {
    return scheduling.counting().map(timing -> timing.latency() + GRANT_QUEUE_CYCLES).orElse(0);
  }

  /** The core with what follows from its scheduler. */
  public Core declare(Core core) {
    return patience
        .declare(core)
        .with(Trait.MAY_STARVE, scheduling.has(Quality.FOREIGN))
        .with(Trait.SERVES_ALL_CLASSES, !ranked())
        .with(Trait.EQUAL_SHARES, scheduling.has(Quality.IN_TURN))
        .with(Trait.COUPLES_OUTPUTS, scheduling.counting().isPresent())
        .with(Trait.SIMULATION_ONLY, scheduling.simulationOnly())
        .proving(new SchedulerProof(scheduling, size));
  }

  /** For the datasheet. */
  public List<String> promises() {
    return List.of(
        scheduling.promise(),
        patience.promise()
            + (scheduling.mayStarve() && patience.cycles() > 0 && !scheduling.has(Quality.FOREIGN)
                ? " That holds for one that the scheduler alone would starve, unless a higher class outranks it."
                : ""));
  }
}
