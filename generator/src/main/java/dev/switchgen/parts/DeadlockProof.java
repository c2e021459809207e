package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;

/**
 * The proof that a multicast core of two ports never locks up.
 *
 * @param core one that works for any number of ports, with its buffers as shallow as can be
 * @param prio whether it has {@code in_prio_i}
 */
public record DeadlockProof(Cell core, boolean prio) implements Provable {
  private static final int CYCLES = 24;

  @Override
  public void addProofs(Plan plan) {
    Cell harness = Cell.of("sg_deadlock_proof", this).bind(Core.SLOT, core);
    plan.add(Proof.of("freedom from deadlock, at 2x2 with shallow buffers", harness, CYCLES));
  }
}
