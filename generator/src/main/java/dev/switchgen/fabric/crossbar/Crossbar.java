package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/** Describes a crossbar in Java. The methods are the options of {@code switchgen list crossbar}. */
public final class Crossbar extends ChoiceBuilder<Architecture, Crossbar> {
  private Crossbar() {
    super(new CrossbarArchitecture());
  }

  public static Crossbar crossbar() {
    return new Crossbar();
  }

  public Crossbar queues(Queues queues) {
    return set(CrossbarArchitecture.QUEUES, queues);
  }

  public Crossbar depth(int beats) {
    return set(CrossbarArchitecture.DEPTH, beats);
  }

  public Crossbar arbiter(ChoiceBuilder<ArbiterPolicy, ?> policy) {
    return set(CrossbarArchitecture.ARBITER, policy);
  }
}
