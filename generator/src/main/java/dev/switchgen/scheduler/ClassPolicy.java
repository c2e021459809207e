package dev.switchgen.scheduler;

/** How an IMC unit chooses among an input's classes. */
public enum ClassPolicy {
  /** The highest always. */
  STRICT,
  /** The highest, but a lower one after a number of matches. */
  LIMITED
}
