package dev.switchgen.fabric.crossbar;

/** What a crossbar's inputs store. */
public enum Queues {
  NONE,
  FIFO,
  /** A queue for each output and class, each in a fixed part of one memory. */
  VOQ,
  /** The same queues as linked lists that share the memory. */
  SHARED_VOQ
}
