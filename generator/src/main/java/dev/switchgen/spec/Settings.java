package dev.switchgen.spec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The checked options of one block, as elaboration reads them.
 *
 * <p>It remembers what was read. An option that the user set and nobody read has no effect, and is
 * refused; those that were read, defaults included, make up the spec in the manifest. So read an
 * option only where it matters.
 */
public final class Settings {
  /** Ends the elaboration of a design whose mistakes have been reported. */
  public static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stop() {
      super(null, null, false, false);
    }
  }

  private record Read<T>(Option<T> option, Value value, T decoded) {
    Value complete() {
      return option.type().complete(value, decoded);
    }
  }

  private final Value.Block block;
  private final List<Option<?>> options;
  private final Site site;
  private final Map<String, Read<?>> reads = new HashMap<>();

  /** Options whose derived default differed between readers, as in routers of several sizes. */
  private final Set<String> varying = new HashSet<>();

  /** The block must have passed {@link Blocks#checkEntries}. */
  public Settings(Value.Block block, List<Option<?>> options, Site site) {
    this.block = block;
    this.options = options;
    this.site = site;
  }

  /** The option's value, or its constant default. Without either, the user gets an error. */
  public <T> T get(Option<T> option) {
    Optional<T> found = find(option);
    if (found.isPresent()) {
      return found.get();
    }
    throw site.refused()
        ? new Stop()
        : stop(
            option, "%1$s is missing; add `%1$s = ...;` (%2$s)", option.name(), describe(option));
  }

  /** The option's value, or a default that the caller worked out. */
  public <T> T getOr(Option<T> option, T derived) {
    Optional<T> given = isSet(option) || site(option).refused() ? find(option) : Optional.empty();
    if (given.isPresent()) {
      return given.get();
    }
    Read<?> earlier = reads.put(option.name(), new Read<>(option, Values.of(derived), derived));
    if (earlier != null && !earlier.decoded().equals(derived)) {
      varying.add(option.name());
    }
    return derived;
  }

  /** The alternative that the user picked, or a default that the caller worked out. */
  public <C extends Choice> Chosen<C> chooseOr(Option<Chosen<C>> option, Value.Block derived) {
    return isSet(option) || site(option).refused() ? get(option) : read(option, derived);
  }

  /** The option's value or constant default, if it has one. */
  public <T> Optional<T> find(Option<T> option) {
    Value value = block.entries().getOrDefault(option.name(), option.fallback());
    // A default may stand in for a bad number, so that later mistakes are found too. A bad word
    // could mean anything.
    if (site(option).refused() && !(value instanceof Value.Int)) {
      throw new Stop();
    }
    return value == null ? Optional.empty() : Optional.of(read(option, value));
  }

  /**
   * Which of two options gives a value, where {@code both} sets {@code side} and {@code otherSide}
   * at once. If neither is written, it is the one that the user should add.
   */
  public <T> Option<T> either(Option<T> side, Option<T> both, Option<T> otherSide) {
    boolean halfWritten = isSet(otherSide) && !isSet(both) && !site(both).refused();
    return isSet(side) || site(side).refused() || halfWritten ? side : both;
  }

  /** Whether the user wrote the option. Asking does not count as reading it. */
  public boolean isSet(Option<?> option) {
    return block.entries().containsKey(option.name());
  }

  /**
   * The value that the user wrote, or the constant default. Asking does not count as reading it.
   */
  public <T> T peek(Option<T> option) {
    boolean read = reads.containsKey(option.name());
    T value = get(option);
    if (!read) {
      reads.remove(option.name());
    }
    return value;
  }

  /** Where this block stands. */
  public Site site() {
    return site;
  }

  /** Where an option stands, or would stand. */
  public Site site(Option<?> option) {
    if (!options.contains(option)) {
      throw new IllegalArgumentException(option.name() + " is not declared for this block");
    }
    return site.at(option.name());
  }

  /** Reports a mistake at an option, and carries on. The message is a format with arguments. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void error(Option<?> option, String format, Object... arguments) {
    if (!site(option).refused()) {
      site(option).error(format.formatted(arguments));
    }
  }

  /** Reports a mistake after which elaboration cannot go on; the caller throws the result. */
  public Stop stop(Option<?> option, String format, Object... arguments) {
    error(option, format, arguments);
    return new Stop();
  }

  /** The same for a mistake in the block as a whole. */
  public Stop stop(String message) {
    site.error(message);
    return new Stop();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public void warning(Option<?> option, String format, Object... arguments) {
    site(option).warning(format.formatted(arguments));
  }

  /** The options that were read, with their defaults. Refuses those that were set in vain. */
  public Value.Block complete() {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (Option<?> option : options) {
      Read<?> read = reads.get(option.name());
      if (read != null && !varying.contains(option.name())) {
        entries.put(option.name(), read.complete());
      } else if (read == null && isSet(option)) {
        String way = option.condition().isEmpty() ? "remove it" : "it needs " + option.condition();
        site(option).errorAtKey(option.name() + " has no effect here; " + way);
      }
    }
    return new Value.Block(block.word(), entries);
  }

  private static String describe(Option<?> option) {
    return option.type().describe();
  }

  @SuppressWarnings("unchecked") // an option's name is unique in its block, so the type is its own
  private <T> T read(Option<T> option, Value value) {
    Read<?> earlier = reads.get(option.name());
    if (earlier == null) {
      Value canonical =
          isSet(option)
              ? value
              : option.type().check(option.name(), value, site(option)).orElseThrow(Stop::new);
      earlier = new Read<>(option, canonical, option.type().decode(canonical, site(option)));
      reads.put(option.name(), earlier);
    }
    return (T) earlier.decoded();
  }
}
