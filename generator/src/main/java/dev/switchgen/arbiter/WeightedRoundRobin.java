package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;
import java.util.List;

/** Describes the policy {@code weighted_round_robin} in Java. */
public final class WeightedRoundRobin extends ChoiceBuilder<ArbiterPolicy, WeightedRoundRobin> {
  WeightedRoundRobin() {
    super(new WeightedRoundRobinPolicy());
  }

  public WeightedRoundRobin shares(Integer... shares) {
    return set(WeightedRoundRobinPolicy.SHARES, List.of(shares));
  }
}
