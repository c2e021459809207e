package dev.switchgen.prove;

/** A design, or a part of one, that has formal properties. */
public interface Provable {
  /** Adds its proofs to the plan. */
  void addProofs(Plan plan);
}
