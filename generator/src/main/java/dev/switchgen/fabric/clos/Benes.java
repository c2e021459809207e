package dev.switchgen.fabric.clos;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/** Describes a Beneš fabric in Java. It has no options. */
public final class Benes extends ChoiceBuilder<Architecture, Benes> {
  private Benes() {
    super(new BenesArchitecture());
  }

  public static Benes benes() {
    return new Benes();
  }
}
