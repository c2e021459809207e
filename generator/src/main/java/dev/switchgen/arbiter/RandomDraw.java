package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;

/** Describes the policy {@code random} in Java. */
public final class RandomDraw extends ChoiceBuilder<ArbiterPolicy, RandomDraw> {
  RandomDraw() {
    super(new RandomPolicy());
  }

  public RandomDraw seed(int seed) {
    return set(RandomPolicy.SEED, seed);
  }
}
