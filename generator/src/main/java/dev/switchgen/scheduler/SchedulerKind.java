package dev.switchgen.scheduler;

import dev.switchgen.design.Design;
import dev.switchgen.design.DesignKind;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The stand-alone {@code scheduler} design. */
public final class SchedulerKind implements DesignKind {
  static final Option<Integer> PORTS =
      Option.integer("ports", 1, 256, "how many inputs, and as many outputs")
          .derived("required, or inputs and outputs")
          .onlyWith("a design that does not set both inputs and outputs");
  static final Option<Integer> INPUTS =
      Option.integer("inputs", 1, 256, "how many inputs").derived("ports");
  static final Option<Integer> OUTPUTS =
      Option.integer("outputs", 1, 256, "how many outputs").derived("ports");
  static final Option<Integer> PRIORITIES =
      Option.integer("priorities", 1, 8, "classes of requests; the higher wins").orElse(1);
  static final Option<Integer> CONNECTIONS =
      Option.integer("connections", 1, 256, "the most matches of one port: the papers' k")
          .orElse(2)
          .onlyWith("kfrr, kdrr_rga or kdrr_rg");
  static final Option<Chosen<Scheduler>> ALGORITHM =
      Option.choice("algorithm", Scheduler.CATALOG, "islip", "how it matches")
          .derived("islip; with classes, prioritized_islip");

  @Override
  public String keyword() {
    return "scheduler";
  }

  @Override
  public String summary() {
    return "matches inputs to outputs in every cycle, given a matrix of requests";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PORTS, INPUTS, OUTPUTS, PRIORITIES, CONNECTIONS, ALGORITHM);
  }

  @Override
  public Design elaborate(String name, Settings settings) {
    int inputs = settings.get(settings.either(INPUTS, PORTS, OUTPUTS));
    int outputs = settings.get(settings.either(OUTPUTS, PORTS, INPUTS));
    MatchSize size = new MatchSize(inputs, outputs, settings.get(PRIORITIES), false);
    Chosen<Scheduler> chosen = Scheduler.read(ALGORITHM, "islip", size, settings);
    if (chosen.choice() instanceof KScheduler algorithm) {
      if (size.classes() > 1) {
        settings.error(PRIORITIES, "%s knows no classes; remove priorities", algorithm.keyword());
      }
      return new KSchedulerDesign(
          algorithm.elaborate(inputs, outputs, 1, settings.get(CONNECTIONS), chosen.settings()));
    }
    return new SchedulerDesign(size, chosen.choice(), Scheduling.of(chosen, size));
  }
}
