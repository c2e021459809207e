package dev.switchgen.fabric.clos;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/**
 * Describes a Beneš fabric in Java. The methods are the options of {@code switchgen list benes}.
 */
public final class Benes extends ChoiceBuilder<Architecture, Benes> {
  private Benes() {
    super(new BenesArchitecture());
  }

  public static Benes benes() {
    return new Benes();
  }

  public Benes pipelined(boolean on) {
    return set(Circuits.PIPELINED, on);
  }

  public Benes loadPort(boolean on) {
    return set(Circuits.LOAD_PORT, on);
  }
}
