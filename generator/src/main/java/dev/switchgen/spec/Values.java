package dev.switchgen.spec;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Turns Java objects into description values. */
public final class Values {
  private Values() {}

  /** A string becomes a word, a path becomes text, and the rest is what it looks like. */
  public static Value of(Object object) {
    if (object instanceof Value value) {
      return value;
    } else if (object instanceof Double real) {
      return new Value.Real(real);
    } else if (object instanceof Number whole) {
      return new Value.Int(whole.longValue());
    } else if (object instanceof Boolean flag) {
      return new Value.Bool(flag);
    } else if (object instanceof Enum<?> constant) {
      return new Value.Word(Spelling.word(constant));
    } else if (object instanceof String word) {
      return new Value.Word(word);
    } else if (object instanceof Path path) {
      return new Value.Text(path.toString());
    } else if (object instanceof int[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList());
    } else if (object instanceof List<?> items) {
      return new Value.Items(items.stream().map(Values::of).toList());
    }
    throw new IllegalArgumentException("no description value for " + object.getClass());
  }
}
