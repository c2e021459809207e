package dev.switchgen.fabric.edge;

/** How {@code tuser} crosses a change of width. */
public enum UserMode {
  /** Joined beats have their flags ORed, and each piece of a beat repeats them. */
  OR,
  /** The flags stay with a beat's first byte. */
  FIRST,
  /** The flags stay with a beat's last byte. */
  LAST,
  /** Each byte has its own share of the bits, which moves with it. */
  PER_BYTE
}
