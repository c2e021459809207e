package dev.switchgen.lookup;

import dev.switchgen.dsl.ChoiceBuilder;

/** Describes the lookup {@code mac_learning} in Java; see {@code switchgen list mac_learning}. */
public final class MacLearning extends ChoiceBuilder<LookupKind, MacLearning> {
  private MacLearning() {
    super(new MacLookup());
  }

  public static MacLearning macLearning() {
    return new MacLearning();
  }

  public MacLearning entries(int count) {
    return set(MacLookup.ENTRIES, count);
  }

  public MacLearning ageing(double seconds) {
    return set(MacLookup.AGEING, seconds);
  }
}
