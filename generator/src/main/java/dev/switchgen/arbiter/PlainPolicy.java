package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Settings;
import java.util.function.IntFunction;

/** A policy that has no options. */
record PlainPolicy(String keyword, String summary, IntFunction<Arbitration> atSize)
    implements ArbiterPolicy {
  /** Showing that a matrix stays a total order takes a lemma for every three requesters. */
  private static final int MATRIX_PROOF_SIZE = 8;

  private static final int MATRIX_WAIT_PROOF_SIZE = 5;

  static final PlainPolicy FIXED =
      new PlainPolicy(
          "fixed",
          "the lowest number always wins",
          requesters ->
              new Arbitration(
                  Cell.of("sg_fixed_arbiter"),
                  requesters,
                  "The lowest-numbered requester always wins, so it can starve the others."));

  static final PlainPolicy LRG =
      new PlainPolicy(
          "lrg",
          "the least recently granted wins, by a priority matrix",
          requesters ->
              matrix(
                      "sg_lrg_arbiter",
                      requesters,
                      "The least recently granted requester wins: none is served twice while"
                          + " another waits.")
                  .waitsAtMost(size -> size - 1));

  static final PlainPolicy MRG =
      new PlainPolicy(
          "mrg",
          "the most recently granted wins, by a priority matrix",
          requesters ->
              matrix(
                  "sg_mrg_arbiter",
                  requesters,
                  "The most recently granted requester wins, so it can starve the others."));

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    return atSize.apply(requesters);
  }

  private static Arbitration matrix(String cell, int requesters, String promise) {
    return new Arbitration(Cell.of(cell), requesters, promise)
        .provableUpTo(MATRIX_PROOF_SIZE, MATRIX_WAIT_PROOF_SIZE);
  }
}
