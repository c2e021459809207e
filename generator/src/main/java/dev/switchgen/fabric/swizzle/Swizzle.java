package dev.switchgen.fabric.swizzle;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/**
 * Describes a swizzle switch in Java. The methods are the options of {@code switchgen list
 * swizzle}.
 */
public final class Swizzle extends ChoiceBuilder<Architecture, Swizzle> {
  private Swizzle() {
    super(new SwizzleArchitecture());
  }

  public static Swizzle swizzle() {
    return new Swizzle();
  }

  public Swizzle arbiter(PriorityUpdate update) {
    return set(SwizzleArchitecture.ARBITER, update);
  }

  public Swizzle runTime(boolean on) {
    return set(SwizzleArchitecture.RUN_TIME, on);
  }

  public Swizzle reference(int input) {
    return set(SwizzleArchitecture.REFERENCE, input);
  }
}
