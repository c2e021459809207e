package dev.switchgen.design;

import dev.switchgen.spec.Option;
import dev.switchgen.spec.Types;

/**
 * What a Verilog parameter must be. Another value instantiates a module that does not exist, whose
 * name states the rule, and so stops every tool.
 *
 * @param words the rule, as it follows "must be"
 * @param broken the condition that breaks it, with {@code %s} for the parameter
 */
public record Limit(String words, String broken) {
  public static final Limit POWER_OF_TWO = new Limit("a power of two", "(%s & (%s - 1)) != 0");

  public static Limit between(long least, long most) {
    return new Limit("from " + least + " to " + most, "%s < " + least + " || %s > " + most);
  }

  /** The range of an option that is a whole number. */
  public static Limit of(Option<Integer> option) {
    return of(option, 0);
  }

  /** The same, but no lower than this. */
  public static Limit of(Option<Integer> option, int least) {
    Types.Whole range = (Types.Whole) option.type();
    return between(Math.max(least, range.min()), range.max());
  }

  /** A least value that follows from something else, such as {@code max_packet}. */
  public static Limit atLeast(long least, String reason) {
    return new Limit("at least " + least + " for " + reason, "%s < " + least);
  }

  public String condition(String parameter) {
    return broken.replace("%s", parameter);
  }

  /** The name of the module that is missing. */
  public String rule(String parameter) {
    return parameter + "_must_be_" + words.replace(' ', '_');
  }
}
