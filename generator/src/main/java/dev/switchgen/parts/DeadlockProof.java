package dev.switchgen.parts;

import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;

/**
 * The proof that a multicast core of two ports never locks up.
 *
 * @param core one that works for any number of ports, with its buffers as shallow as can be
 */
public record DeadlockProof(Cell core) implements Provable {
  private static final int CYCLES = 24;

  @Override
  public void addProofs(Plan plan) {
    Cell harness = Cell.of("sg_deadlock_proof").bind("sg_core", core);
    plan.add(Proof.of("freedom from deadlock, at 2x2 with shallow buffers", harness, CYCLES));
  }
}
