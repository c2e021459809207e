package dev.switchgen.fabric;

/** What a fabric routes as one piece. */
public enum Framing {
  /** A packet, up to {@code tlast}. */
  PACKET,
  /** Each beat; {@code tlast} is carried as data. */
  CELL
}
