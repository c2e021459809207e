package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;
import java.util.List;

/** Describes the policy {@code deficit_round_robin} in Java. */
public final class DeficitRoundRobin extends ChoiceBuilder<ArbiterPolicy, DeficitRoundRobin> {
  DeficitRoundRobin() {
    super(new DeficitPolicy());
  }

  public DeficitRoundRobin quantum(int cost) {
    return set(DeficitPolicy.QUANTUM, cost);
  }

  public DeficitRoundRobin shares(Integer... shares) {
    return set(DeficitPolicy.SHARES, List.of(shares));
  }

  public DeficitRoundRobin weightWidth(int bits) {
    return set(DeficitPolicy.WEIGHT_WIDTH, bits);
  }
}
