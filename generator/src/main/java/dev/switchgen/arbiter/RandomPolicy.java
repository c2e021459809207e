package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

final class RandomPolicy implements ArbiterPolicy {
  /** The proof has to see through a multiplier. */
  private static final int PROOF_SIZE = 8;

  static final Option<Integer> SEED =
      Option.integer("seed", 0, Integer.MAX_VALUE, "picks the sequence of draws").orElse(1);

  @Override
  public String keyword() {
    return "random";
  }

  @Override
  public String summary() {
    return "every requester has the same chance";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SEED);
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    return new Arbitration(
            Cell.of("sg_random_arbiter").with("SEED", settings.get(SEED)),
            requesters,
            "Each grant goes to a requester drawn at random, so no wait has a fixed bound. The"
                + " draws repeat after every reset.")
        .neverStarves()
        .provableUpTo(PROOF_SIZE, PROOF_SIZE);
  }
}
