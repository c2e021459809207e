package dev.switchgen.scheduler;

import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.List;

/** An algorithm that matches inputs to outputs: whatever can fill the slot {@code sg_scheduler}. */
public interface Scheduler extends Choice {
  Catalog<Scheduler> CATALOG = Catalog.of("scheduler", Scheduler::all);

  /** Works out the cell. Callers use {@link Scheduling#of}, which also sees to classes. */
  Scheduling elaborate(MatchSize size, Settings settings);

  private static List<Scheduler> all() {
    List<Scheduler> all = new ArrayList<>(List.of(IterativeScheduler.values()));
    all.addAll(List.of(WavefrontScheduler.values()));
    all.addAll(List.of(new PmmScheduler(), new PipelinedScheduler()));
    all.addAll(List.of(KScheduler.values()));
    all.addAll(List.of(new MaxSizeScheduler(), new ImcScheduler(), new CustomScheduler()));
    return List.copyOf(all);
  }
}
