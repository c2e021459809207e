package dev.switchgen.scheduler;

/** For how much of an input an IMC unit chooses a class. */
public enum Selection {
  /** One class for all its requests. */
  COMBINED,
  /** A class for each output. */
  SEPARATED
}
