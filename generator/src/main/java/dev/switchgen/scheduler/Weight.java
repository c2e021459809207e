package dev.switchgen.scheduler;

/** What a scheduler wants to know of each queue besides its request. */
public enum Weight {
  NONE,
  /** How many beats it holds. */
  LENGTH,
  /** How long its oldest beat has waited. */
  AGE
}
