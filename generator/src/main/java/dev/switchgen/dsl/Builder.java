package dev.switchgen.dsl;

import dev.switchgen.spec.Option;
import dev.switchgen.spec.Value;
import dev.switchgen.spec.Values;
import java.util.Locale;

/**
 * Collects the options of one block. Each subclass has one method for each option, under the
 * option's name in camel case. Nothing is checked until the design is built.
 *
 * @param <B> the subclass, so that calls chain
 */
public abstract class Builder<B extends Builder<B>> {
  private Value.Block block;

  protected Builder(String word) {
    block = Value.Block.of(word);
  }

  /** Sets an option to a number, boolean, enum constant, name, path, list or other builder. */
  @SuppressWarnings("unchecked") // B is this class, by the rule above
  protected final B set(Option<?> option, Object value) {
    block =
        block.with(
            option.name(), value instanceof Builder<?> inner ? inner.block : Values.of(value));
    return (B) this;
  }

  /** Sets one numbered block, as in {@code port 0 { ... }}. */
  protected final B set(Option<?> option, int number, Builder<?> inner) {
    return set(option, Integer.toString(number), inner.block);
  }

  /** Sets one entry of a block, as in {@code clock rx { ... }} or {@code parameters { a = 1; }}. */
  protected final B set(Option<?> option, String label, Object inner) {
    Value.Block blocks =
        block.entries().get(option.name()) instanceof Value.Block old ? old : Value.Block.of("");
    return set(option, blocks.with(label.toLowerCase(Locale.ROOT), Values.of(inner)));
  }

  final Value.Block block() {
    return block;
  }
}
