package dev.switchgen.dsl;

import dev.switchgen.spec.Choice;

/**
 * Builds a block such as {@code crossbar { ... }}.
 *
 * @param <C> what it is an alternative for, so that an arbiter cannot be given as an architecture
 */
public abstract class ChoiceBuilder<C extends Choice, B extends ChoiceBuilder<C, B>>
    extends Builder<B> {
  protected ChoiceBuilder(C choice) {
    super(choice.keyword());
  }
}
