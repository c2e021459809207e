package dev.switchgen.fabric.swizzle;

/** How a swizzle switch reorders an output's inputs when a packet ends. */
public enum PriorityUpdate {
  /** The winner goes last. */
  LRG(0),
  /** The winner goes first. */
  MRG(1),
  /** The first goes last. */
  ROUND_ROBIN_UP(2),
  /** The last goes first. */
  ROUND_ROBIN_DOWN(3),
  /** The winner and the reference input change places. */
  SWAP(4),
  /** The whole order is reversed. */
  REVERSE(5),
  /** The winner sinks to just below the reference input. */
  SELECTIVE_LRG(6),
  /** The winner rises to just above the reference input. */
  SELECTIVE_MRG(7);

  private final int code;

  PriorityUpdate(int code) {
    this.code = code;
  }

  /** Its number in {@code sg_swizzle_column}. */
  int code() {
    return code;
  }

  boolean hasReference() {
    return this == SWAP || this == SELECTIVE_LRG || this == SELECTIVE_MRG;
  }

  boolean fair() {
    return this == LRG || this == ROUND_ROBIN_UP || this == ROUND_ROBIN_DOWN;
  }

  /** Whether the order is always a rotation of the first one, so that a pointer can hold it. */
  boolean rotates() {
    return this == ROUND_ROBIN_UP || this == ROUND_ROBIN_DOWN;
  }
}
