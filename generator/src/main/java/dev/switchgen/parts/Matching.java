package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.scheduler.Counting;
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

  /** Through the register before the scheduler, and the one that holds a packet's ports. */
  private static final int BOOKING_CYCLES = 2;

  /** Those two, and one because a port's first chance is often missed. */
  private static final int OPENING_CYCLES = BOOKING_CYCLES + 1;

  public static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice("scheduler", Scheduler.CATALOG, "islip", "how inputs are matched to outputs")
          .derived("islip; prioritized_islip with priorities")
          .onlyWith("queues = voq or shared_voq");
  public static final Option<Integer> PATIENCE =
      Patience.OPTION.onlyWith("queues = voq or shared_voq");

  /** Reads {@link #SCHEDULER} and {@link #PATIENCE}. */
  public static Matching read(CoreRequest request, Settings settings) {
    MatchSize size =
        new MatchSize(
            request.inputs(),
            request.outputs(),
            request.priorities(),
            true,
            request.optimize() == Optimize.SPEED,
            request.optimize() == Optimize.AREA);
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
    Cell configured =
        patience
            .configure(core)
            .with("WEIGHT", weight)
            .with("WEIGHT_W", scheduling.weightBits())
            .bind(MATCHER, matcher().with("RANKED", ranked()));
    return books() ? configured.with("AHEAD", outlook()) : configured;
  }

  private Cell matcher() {
    Cell cell =
        Cell.of(books() ? "sg_booking_matcher" : "sg_matcher")
            .bind(scheduling.slot(), scheduling.cell());
    return scheduling.counting().isPresent() ? cell.with("STREAMS", true) : cell;
  }

  /** Whether the scheduler answers late, so that ports are matched before they are free. */
  public boolean books() {
    return scheduling.slotted() || scheduling.counting().isPresent();
  }

  /** The depth of the queues, unless it is set. */
  public int usualDepth() {
    return books() ? QueuePolicy.BOOKED_DEPTH : QueuePolicy.USUAL_DEPTH;
  }

  /** How many beats before the end of its packet a port opens to the scheduler. */
  private int outlook() {
    return scheduling.counting().map(timing -> timing.latency() + 1).orElse(scheduling.slotCycles())
        + OPENING_CYCLES;
  }

  private boolean ranked() {
    return size.classes() > 1 && !scheduling.has(Quality.SERVES_ALL_CLASSES);
  }

  /** The cycles that a beat waits for its match, beyond those of a same-cycle scheduler. */
  public int latency() {
    return books()
        ? BOOKING_CYCLES
            + scheduling.counting().map(Counting::latency).orElse(Scheduling.ITERATION_CYCLES)
        : 0;
  }

  /** The core with what follows from its scheduler. */
  public Core declare(Core core) {
    return patience
        .declare(core)
        .with(Trait.MAY_STARVE, scheduling.has(Quality.FOREIGN))
        .with(Trait.LEANS_ON_GUARD, scheduling.mayStarve())
        .with(Trait.SERVES_ALL_CLASSES, !ranked())
        .with(Trait.EQUAL_SHARES, scheduling.has(Quality.IN_TURN) && !books())
        .with(Trait.OPTIMIZED, scheduling.has(Quality.OPTIMIZED))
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
