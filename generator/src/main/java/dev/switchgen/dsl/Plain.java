package dev.switchgen.dsl;

import dev.switchgen.spec.Choice;

/** An alternative that has no options. */
public final class Plain<C extends Choice> extends ChoiceBuilder<C, Plain<C>> {
  public Plain(C choice) {
    super(choice);
  }
}
