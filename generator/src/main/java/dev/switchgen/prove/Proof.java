package dev.switchgen.prove;

import dev.switchgen.design.Cell;
import java.util.Optional;

/**
 * One job for the prover: a harness with labelled {@code assert} and {@code cover} statements, and
 * {@code assume} if it needs them. Its clock is {@code clk_i}, its other inputs are free, and it
 * takes its reset from {@code sg_proof_reset}. It must have a cover.
 *
 * @param subject what is proved and at what size, such as "FIFO of 5 beats"
 * @param depth the cycles within which every cover is reached, and to which a bounded check goes
 * @param standIn a smaller top module, which the harness gets as {@code sg_top} in place of the
 *     design's own
 */
public record Proof(String subject, Cell harness, int depth, Optional<Cell> standIn) {
  public static Proof of(String subject, Cell harness, int depth) {
    return new Proof(subject, harness, depth, Optional.empty());
  }

  /** This proof, run on another top module. */
  public Proof on(Cell top) {
    return new Proof(subject, harness, depth, Optional.of(top));
  }
}
