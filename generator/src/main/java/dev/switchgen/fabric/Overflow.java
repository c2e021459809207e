package dev.switchgen.fabric;

/** What happens to a packet that finds no room. */
public enum Overflow {
  BACKPRESSURE,
  DROP
}
