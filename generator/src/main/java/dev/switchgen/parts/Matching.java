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
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/**
 * The scheduler and the held matches, worked out for a core that instantiates {@code sg_matcher}
 * and passes its parameters on.
 *
 * @param keyword the scheduler's name
 * @param patience cycles before an input insists on one output; 0 for never
 */
public record Matching(String keyword, MatchSize size, Scheduling scheduling, int patience) {
  private static final Slot MATCHER = Slot.declared("sg_matcher");

  private static final int LEAST_USUAL_PATIENCE = 1024;
  private static final int GRANT_QUEUE_CYCLES = 2;

  public static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice("scheduler", Scheduler.CATALOG, "islip", "how inputs are matched to outputs")
          .derived("islip; prioritized_islip with priorities")
          .onlyWith("queues = voq or shared_voq");
  public static final Option<Integer> PATIENCE =
      Option.integer(
              "patience",
              0,
              1 << 24,
              "cycles that an input waits for an output before it requests no other; 0 for ever")
          .derived(LEAST_USUAL_PATIENCE + ", or 4 × inputs × outputs if that is more")
          .onlyWith("queues = voq or shared_voq");

  /** Reads {@link #SCHEDULER} and {@link #PATIENCE}. */
  public static Matching read(CoreRequest request, Settings settings) {
    MatchSize size = new MatchSize(request.inputs(), request.outputs(), request.priorities(), true);
    Chosen<Scheduler> chosen = Scheduler.read(SCHEDULER, "islip", size, settings);
    int patience = patience(request, settings, PATIENCE);
    return new Matching(chosen.choice().keyword(), size, Scheduling.of(chosen, size), patience);
  }

  /** Reads {@link #PATIENCE}, or an option made from it. */
  public static int patience(CoreRequest request, Settings settings, Option<Integer> option) {
    // A round-robin scheduler may take inputs × outputs cycles to serve a queue by itself.
    return settings.getOr(
        option, Math.max(LEAST_USUAL_PATIENCE, 4 * request.inputs() * request.outputs()));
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
    return core.with("WEIGHT", weight)
        .with("WEIGHT_W", scheduling.weightBits())
        .with("PATIENCE", patience)
        .bind(MATCHER, matcher.bind(scheduling.slot(), scheduling.cell()));
  }

  /** The cycles that a beat waits for its match, beyond those of a same-cycle scheduler. */
  public int latency() {
    return scheduling.counting().map(timing -> timing.latency() + GRANT_QUEUE_CYCLES).orElse(0);
  }

  /** The core with what follows from its scheduler. */
  public Core declare(Core core) {
    return core.with(Trait.MAY_STARVE, scheduling.mayStarve() || patience == 0)
        .with(Trait.COUPLES_OUTPUTS, scheduling.counting().isPresent())
        .with(Trait.SIMULATION_ONLY, scheduling.simulationOnly())
        .proving(new SchedulerProof(scheduling, size));
  }

  /** For the datasheet. */
  public List<String> promises() {
    return List.of(
        scheduling.promise(),
        patience == 0
            ? "With `patience = 0`, an input that is always busy when an output is free never"
                + " gets that output."
            : "An input that has waited "
                + patience
                + " cycles for an output, or at most about twice that, requests no other until it"
                + " gets it, unless that output is stuck or serves a higher class.");
  }
}
