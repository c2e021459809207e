package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;

/**
 * A k-scheduler worked out for one size.
 *
 * @param maximal whether it has the N - k + 1 iterations within which the papers show it to
 *     converge
 */
public record KScheduling(
    KScheduler algorithm, Cell cell, int inputs, int outputs, int edges, int links, boolean maximal)
    implements Provable {
  private static final int MANAGEABLE_PORTS = 4;
  private static final int MANAGEABLE_EDGES = 2;
  private static final int CYCLES = 8;

  @Override
  public void addProofs(Plan plan) {
    int provedInputs = plan.size("scheduler", inputs, MANAGEABLE_PORTS, "inputs");
    int provedOutputs = plan.size("scheduler", outputs, MANAGEABLE_PORTS, "outputs");
    Cell harness =
        Cell.of("sg_k_scheduler_proof")
            .with("INPUTS", provedInputs)
            .with("OUTPUTS", provedOutputs)
            .with("EDGES", plan.size("scheduler", edges, MANAGEABLE_EDGES, "lines in a group"))
            .with("K", links)
            .with("MAXIMAL", maximal)
            .using(cell);
    plan.add(
        Proof.of(
            "%d-matching of %dx%d ports".formatted(links, provedInputs, provedOutputs),
            harness,
            CYCLES));
  }

  /** How fair it is, for the datasheet. */
  public String promise() {
    return algorithm == KScheduler.KFRR
        ? "A refused request is offered first the next time, so none is passed over for ever."
        : "A pointer moves past all its offers if one is taken, so the scheduler alone can pass a"
            + " request over for ever.";
  }
}
