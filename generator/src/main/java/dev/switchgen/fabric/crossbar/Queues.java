package dev.switchgen.fabric.crossbar;

/** What a crossbar's inputs store. */
public enum Queues {
  NONE,
  FIFO
}
