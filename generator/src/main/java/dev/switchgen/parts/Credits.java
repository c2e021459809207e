package dev.switchgen.parts;

import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Spelling;

/** An {@code sg_credit_counter} for a buffer of this many places, as something to prove. */
public record Credits(int places) implements Provable {
  /** The covers spend every credit and get it back, a cycle for each. */
  private static final int PROOF_SIZE = 16;

  private static final int SPARE_CYCLES = 8;

  @Override
  public void addProofs(Plan plan) {
    int size = plan.size("credit counter", places, PROOF_SIZE, "credits");
    plan.add(
        Proof.of(
            "counter of " + Spelling.count(size, "credit"),
            Cell.of("sg_credit_counter_proof").with("CREDITS", size),
            2 * size + SPARE_CYCLES));
  }
}
