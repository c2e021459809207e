package dev.switchgen.scheduler;

import dev.switchgen.render.UserVerilog;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.nio.file.Path;
import java.util.List;

/** A user's own Verilog behind the ports of {@code sg_scheduler}. */
final class CustomScheduler implements Scheduler {
  static final Option<Path> FILE =
      Option.file("file", "Verilog-2005 with a scheduler's ports, relative to the description")
          .required();
  static final Option<Weight> WEIGHTS =
      Option.word("weights", Weight.NONE, "what a fabric puts on `weight_i`");
  static final Option<Integer> WEIGHT_WIDTH =
      IterativeScheduler.WEIGHT_WIDTH.onlyWith("weights = length or age");
  static final Option<Boolean> CLASSES =
      Option.flag("classes", false, "it handles `CLASSES` above 1 itself, and needs no IMC unit")
          .onlyWith("2 priorities or more");

  @Override
  public String keyword() {
    return "custom";
  }

  @Override
  public String summary() {
    return "your own Verilog, with our queues, bench, proof and synthesis around it";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILE, UserVerilog.PARAMETERS, WEIGHTS, WEIGHT_WIDTH, CLASSES);
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    Weight weight = settings.get(WEIGHTS);
    int bits = weight == Weight.NONE ? 1 : settings.get(WEIGHT_WIDTH);
    boolean classes = size.classes() > 1 && settings.get(CLASSES);
    return Scheduling.of(
            new UserVerilog(settings, FILE, Scheduling.SLOT, "scheduler")
                .inside("sg_own_scheduler"),
            "The scheduler is the user's own, and nothing is known of its fairness.")
        .reading(weight, bits)
        .with(Quality.KNOWS_CLASSES, classes)
        .with(Quality.FOREIGN, true)
        .with(Quality.MAY_STARVE, true);
  }
}
