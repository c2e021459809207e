package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;

/** Describes the policy {@code max_weight} in Java. */
public final class MaxWeight extends ChoiceBuilder<ArbiterPolicy, MaxWeight> {
  /** The designs of Yang, Zheng, Bhagyavati and Kurkovsky. */
  public enum Structure {
    /** Bit by bit; equal weights take turns. */
    PWA,
    /** Bit by bit; of equal weights the lowest number wins. */
    WA,
    /** A knockout of comparators; of equal weights the lowest number wins. */
    COMPARATOR_TREE
  }

  /** Where a stand-alone arbiter's weights come from. */
  public enum Weights {
    PORT,
    WAITING_TIME
  }

  MaxWeight() {
    super(new MaxWeightPolicy());
  }

  public MaxWeight structure(Structure structure) {
    return set(MaxWeightPolicy.STRUCTURE, structure);
  }

  public MaxWeight weights(Weights source) {
    return set(MaxWeightPolicy.WEIGHTS, source);
  }

  public MaxWeight weightWidth(int bits) {
    return set(MaxWeightPolicy.WEIGHT_WIDTH, bits);
  }

  public MaxWeight serial(boolean on) {
    return set(MaxWeightPolicy.SERIAL, on);
  }
}
