package dev.switchgen.fabric.edge;

/** The level at which a reset pin resets. */
public enum Level {
  HIGH,
  LOW
}
