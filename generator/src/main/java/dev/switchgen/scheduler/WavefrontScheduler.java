package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;

/** The schedulers in which a wave of decisions crosses an array of cells. */
enum WavefrontScheduler implements Scheduler {
  RPA("rectilinear propagation arbiter: a wavefront from a moving corner"),
  DPA("diagonal propagation arbiter: a wavefront from a moving diagonal, in half the time");

  static final Option<Boolean> DITHER =
      Option.flag(
              "dither", false, "pause the rotation now and then, lest packets keep step with it")
          .derived("true in a fabric");

  private final String summary;

  WavefrontScheduler(String summary) {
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
    return List.of(DITHER);
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    boolean dither = settings.getOr(DITHER, size.inFabric());
    boolean resonates = size.inFabric() && !dither;
    String fairness =
        resonates
            ? "Its priority rotates with a fixed period, so packets of one length can starve an input."
            : "Every request gets the highest priority in turn, though shares need not be equal.";
    return Scheduling.of(
            Cell.of("sg_" + keyword() + "_scheduler").with("DITHER", dither),
            "The match is always maximal. " + fairness)
        .with(Quality.MAXIMAL, true)
        .with(Quality.MAY_STARVE, resonates);
  }
}
