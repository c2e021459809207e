package dev.switchgen.dsl;

import dev.switchgen.design.Elaborator;
import dev.switchgen.spec.Spec;

/** Builds a whole design. */
public abstract class DesignBuilder<B extends DesignBuilder<B>> extends Builder<B> {
  private final String kind;
  private final String name;

  protected DesignBuilder(String kind, String name) {
    super("");
    this.kind = kind;
    this.name = name;
  }

  /**
   * Checks the design as {@code switchgen check} does, and returns its immutable spec.
   *
   * @throws dev.switchgen.spec.DescriptionException with every mistake
   */
  public final Spec build() {
    return Elaborator.of(new Spec(kind, name, block())).spec();
  }

  final String kind() {
    return kind;
  }
}
