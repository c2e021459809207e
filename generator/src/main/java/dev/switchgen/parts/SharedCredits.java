package dev.switchgen.parts;

import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;

/** An {@code sg_channel_credits} with shared credits, as something to prove. */
record SharedCredits(int depth, int privateDepth, int threshold) implements Provable {
  private static final int PROOF_DEPTH = 2;
  private static final int SPARE_CYCLES = 8;

  @Override
  public void addProofs(Plan plan) {
    int size = plan.size("shared buffer", depth, PROOF_DEPTH, "beats per channel");
    plan.add(
        Proof.of(
            "shared credits of 2 channels",
            Cell.of("sg_channel_credits_proof")
                .with("DEPTH", size)
                .with("PRIVATE", Math.min(privateDepth, size - 1))
                .with("THRESHOLD", Math.min(threshold, size)),
            2 * size + SPARE_CYCLES));
  }
}
