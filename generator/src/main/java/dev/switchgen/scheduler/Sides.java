package dev.switchgen.scheduler;

/** Whose pointers follow the weighted schedule: the paper's schemes (a), (b) and (c). */
public enum Sides {
  INPUTS,
  OUTPUTS,
  BOTH
}
