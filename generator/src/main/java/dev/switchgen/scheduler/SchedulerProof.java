package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.scheduler.Scheduling.Quality;

/** The proof that a scheduler's result is always a matching. */
public record SchedulerProof(Scheduling scheduling, MatchSize size) implements Provable {
  private static final int MANAGEABLE_PORTS = 8;

  /** A search for augmenting paths unrolls into far more logic than any other scheduler. */
  private static final int MANAGEABLE_FOR_A_REFERENCE = 3;

  private static final int CYCLES = 8;

  @Override
  public void addProofs(Plan plan) {
    int most = scheduling.simulationOnly() ? MANAGEABLE_FOR_A_REFERENCE : MANAGEABLE_PORTS;
    int inputs = plan.size("scheduler", size.inputs(), most, "inputs");
    int outputs = plan.size("scheduler", size.outputs(), most, "outputs");
    Cell harness =
        Cell.of("sg_scheduler_proof")
            .with("INPUTS", inputs)
            .with("OUTPUTS", outputs)
            .with("CLASSES", size.classes())
            .with("WEIGHT_W", scheduling.weightBits())
            .with("MAXIMAL", scheduling.has(Quality.MAXIMAL))
            .bind("sg_scheduler", scheduling.cell());
    plan.add(Proof.of("matching of %dx%d ports".formatted(inputs, outputs), harness, CYCLES));
  }
}
