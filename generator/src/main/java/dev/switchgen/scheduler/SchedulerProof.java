package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.scheduler.Scheduling.Quality;

/** The proof that a scheduler's result is always a matching. */
public record SchedulerProof(Scheduling scheduling, MatchSize size) implements Provable {
  private static final int MANAGEABLE_PORTS = 8;

  /** For a search for augmenting paths, or a pipeline: far more logic or state than the others. */
  private static final int MANAGEABLE_IF_HARD = 3;

  private static final int CYCLES = 8;

  @Override
  public void addProofs(Plan plan) {
    boolean counts = scheduling.counting().isPresent();
    int most = counts || scheduling.simulationOnly() ? MANAGEABLE_IF_HARD : MANAGEABLE_PORTS;
    int inputs = plan.size("scheduler", size.inputs(), most, "inputs");
    int outputs = plan.size("scheduler", size.outputs(), most, "outputs");
    plan.add(
        Proof.of(
            "matching of %dx%d ports".formatted(inputs, outputs),
            harness()
                .with("INPUTS", inputs)
                .with("OUTPUTS", outputs)
                .with("CLASSES", size.classes())
                .with("WEIGHT_W", scheduling.weightBits())
                .bind(scheduling.slot(), scheduling.cell()),
            CYCLES + 2 * scheduling.counting().map(Counting::latency).orElse(0)));
  }

  private Cell harness() {
    if (scheduling.counting().isPresent()) {
      return Cell.of("sg_counting_scheduler_proof");
    }
    return scheduling.slotted()
        ? Cell.of("sg_booking_scheduler_proof")
        : Cell.of("sg_scheduler_proof").with("MAXIMAL", scheduling.has(Quality.MAXIMAL));
  }
}
