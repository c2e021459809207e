package dev.switchgen.spec;

import java.util.Optional;

/** The values that an option takes. {@link Types} and {@link Blocks} hold the common ones. */
public interface OptionType<T> {
  /** The allowed values in a few words, such as "1 to 256". */
  String describe();

  /** The value in its one canonical spelling; or nothing, after reporting what is wrong. */
  Optional<Value> check(String name, Value value, Site site);

  /** The Java form of a value that {@link #check} returned. */
  T decode(Value value, Site site);

  /** The value with the defaults inside it filled in. Only blocks have any. */
  default Value complete(Value value, T decoded) {
    return value;
  }

  /** Reports a value of the wrong sort. */
  default Optional<Value> mismatch(String name, Value value, Site site) {
    String message =
        value instanceof Value.Any
            ? "any(...) is for `switchgen explore`; give " + name + " one value here"
            : name + " takes " + describe() + ", not " + Diagnostic.quote(value.source());
    site.error(message);
    return Optional.empty();
  }
}
