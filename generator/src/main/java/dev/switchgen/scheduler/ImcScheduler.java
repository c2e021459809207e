package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** Akpinar's intelligent multi-class unit, in front of another scheduler. */
final class ImcScheduler implements Scheduler {
  static final Option<ClassPolicy> POLICY =
      Option.word("policy", ClassPolicy.LIMITED, "whether a high class ever stands back");
  static final Option<Integer> LIMIT =
      Option.integer("limit", 1, 65535, "matches of a class in a row while a lower one waits")
          .orElse(3)
          .onlyWith("policy = limited");
  static final Option<Selection> SELECTION =
      Option.word("selection", Selection.COMBINED, "one class for an input, or for each output");
  static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice("scheduler", Scheduler.CATALOG, "islip", "matches the requests let through");

  @Override
  public String keyword() {
    return "imc";
  }

  @Override
  public String summary() {
    return "each input picks one class, and shows any other scheduler only that";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(POLICY, LIMIT, SELECTION, SCHEDULER);
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    if (size.classes() == 1) {
      settings.site().error("imc needs 2 priorities or more; with one, name the scheduler itself");
    }
    int limit = settings.get(POLICY) == ClassPolicy.LIMITED ? settings.get(LIMIT) : 0;
    Scheduling inner = Scheduling.of(settings.get(SCHEDULER), size.withOneClass());
    if (inner.counting().isPresent()) {
      throw settings.stop(
          SCHEDULER, "no IMC unit fits before a pipeline; put prioritized_islip inside it");
    }
    return inFrontOf(inner, limit, settings.get(SELECTION));
  }

  /** A limit of 0 is strict priority. */
  static Scheduling inFrontOf(Scheduling inner, int limit, Selection selection) {
    boolean separated = selection == Selection.SEPARATED;
    Cell unit =
        Cell.of("sg_imc_scheduler")
            .with("LIMIT", limit)
            .with("SEPARATED", separated)
            .bind(inner.slot().twin("sg_classless_scheduler"), inner.cell());
    Cell cell = inner.slotted() ? unit.with("DELAY", Scheduling.ITERATION_CYCLES) : unit;
    String promise =
        "An input requests for its highest class"
            + (separated ? " at each output" : "")
            + (limit == 0
                ? ", which can starve the lower ones. "
                : ", and once for a lower one after every " + limit + " matches. ");
    if (limit > 0 && !separated) {
      promise +=
          "No class starves, but one of its queues can, when the limit keeps step with the pointers;"
              + " `selection = separated` rules that out. ";
    }
    return inner
        .withCell(cell)
        .promising(promise.strip())
        .with(Quality.KNOWS_CLASSES, true)
        .with(Quality.SERVES_ALL_CLASSES, limit > 0)
        .with(Quality.MAXIMAL, separated && inner.has(Quality.MAXIMAL))
        .with(Quality.MAY_STARVE, limit == 0 || !separated || inner.mayStarve());
  }
}
