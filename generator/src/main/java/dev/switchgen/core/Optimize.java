package dev.switchgen.core;

/** What a fabric's defaults are chosen for. An option that is set wins over this. */
public enum Optimize {
  /** The form that suits most uses. */
  BALANCED,
  /** A higher clock rate, for more registers and cycles of latency. */
  SPEED,
  /** Less logic, for a lower clock rate or throughput. */
  AREA
}
