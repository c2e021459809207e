package dev.switchgen.fabric.network;

/** What the inputs of a router know of each other's choices in the same cycle. */
public enum Allocator {
  /** Each sees the choices of those before it. */
  SEQUENTIAL,
  /** Nothing. */
  GREEDY
}
