package dev.switchgen.scheduler;

import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.List;

/** An algorithm that matches inputs to outputs: whatever can fill the slot {@code sg_scheduler}. */
public interface Scheduler extends Choice {
  Catalog<Scheduler> CATALOG = Catalog.of("scheduler", Scheduler::all);

  /** Works out the cell. Callers use {@link Scheduling#of}, which also sees to classes. */
  Scheduling elaborate(MatchSize size, Settings settings);

  /** The scheduler that the user chose; by default the usual one, or one that knows classes. */
  static Chosen<Scheduler> read(
      Option<Chosen<Scheduler>> option, String usual, MatchSize size, Settings settings) {
    return settings.chooseOr(
        option, Value.Block.of(size.classes() > 1 ? "prioritized_islip" : usual));
  }

  private static List<Scheduler> all() {
    List<Scheduler> all = new ArrayList<>(List.of(IterativeScheduler.values()));
    all.addAll(List.of(WavefrontScheduler.values()));
    all.addAll(List.of(new PmmScheduler(), new PipelinedScheduler()));
    all.addAll(List.of(KScheduler.values()));
    all.addAll(List.of(new MaxSizeScheduler(), new ImcScheduler(), new CustomScheduler()));
    return List.copyOf(all);
  }
}
