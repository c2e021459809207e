package dev.switchgen.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option. Checking, {@code list}, the datasheet and the reference manual
 * all read it.
 *
 * @param meaning one line without a full stop
 * @param fallback the default, where it is a constant
 * @param defaultText the default in words
 * @param depth whether it sizes a buffer, so that a proof may shrink it
 * @param condition when the option has an effect, as in "queues = fifo"; empty if always
 */
public record Option<T>(
    String name,
    OptionType<T> type,
    String meaning,
    @Nullable Value fallback,
    String defaultText,
    String condition,
    boolean depth) {

  /** An option with no default yet. */
  public static <T> Option<T> of(String name, OptionType<T> type, String meaning) {
    return new Option<>(name, type, meaning, null, "none", "", false);
  }

  public static Option<Integer> integer(String name, int min, int max, String meaning) {
    return of(name, new Types.Whole(min, max), meaning);
  }

  /** The beats of a buffer. */
  public static Option<Integer> depth(String name, int min, int max, String meaning) {
    return new Option<>(name, new Types.Whole(min, max), meaning, null, "none", "", true);
  }

  public static Option<Double> decimal(String name, double min, double max, String meaning) {
    return of(name, new Types.Decimal(min, max), meaning);
  }

  public static Option<Boolean> flag(String name, boolean fallback, String meaning) {
    return of(name, new Types.Flag(), meaning).orElse(fallback);
  }

  /** One of an enum's constants, with a default. */
  public static <E extends Enum<E>> Option<E> word(String name, E fallback, String meaning) {
    return word(name, fallback.getDeclaringClass(), meaning).orElse(fallback);
  }

  public static <E extends Enum<E>> Option<E> word(String name, Class<E> type, String meaning) {
    return of(name, new Types.Words<>(type), meaning);
  }

  public static Option<String> name(String name, String meaning) {
    return of(name, new Types.Name(), meaning);
  }

  public static Option<Path> file(String name, String meaning) {
    return of(name, new Types.File(), meaning);
  }

  public static <T> Option<List<T>> list(String name, OptionType<T> item, String meaning) {
    return of(name, new Types.ListOf<>(item), meaning);
  }

  /** One of a catalog's alternatives, with its own block of options. */
  public static <C extends Choice> Option<Chosen<C>> choice(
      String name, Catalog<C> catalog, String fallback, String meaning) {
    return of(name, new Blocks.OneOf<>(catalog), meaning).orElse(Value.Block.of(fallback));
  }

  public static Option<Settings> group(String name, List<Option<?>> options, String meaning) {
    return of(name, new Blocks.Group(options), meaning);
  }

  public static Option<SortedMap<Integer, Settings>> numbered(
      String name, List<Option<?>> options, String meaning) {
    return of(name, new Blocks.Numbered(new Blocks.Group(options)), meaning);
  }

  public static Option<SortedMap<String, Settings>> named(
      String name, List<Option<?>> options, String meaning) {
    return of(name, new Blocks.Named(new Blocks.Group(options)), meaning);
  }

  /** With a constant default: a number, boolean, enum constant, list or {@link Value}. */
  public Option<T> orElse(Object constant) {
    Value value = Values.of(constant);
    return new Option<>(name, type, meaning, value, value.source(), condition, depth);
  }

  /** With a default that its reader works out: see {@link Settings#getOr}. */
  public Option<T> derived(String inWords) {
    return new Option<>(name, type, meaning, null, inWords, condition, depth);
  }

  /** With no default: leaving it out is an error. */
  public Option<T> required() {
    return derived("required");
  }

  /** Says when the option is read; that is the way out for a user who set it in vain. */
  public Option<T> onlyWith(String when) {
    return new Option<>(name, type, meaning, fallback, defaultText, when, depth);
  }
}
