package dev.switchgen.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The option types whose values hold no further options. */
public final class Types {
  private Types() {}

  /** A whole number in a range. */
  public record Whole(int min, int max) implements OptionType<Integer> {
    @Override
    public String describe() {
      return min + " to " + max;
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      return value instanceof Value.Int n && n.value() >= min && n.value() <= max
          ? Optional.of(value)
          : mismatch(name, value, site);
    }

    @Override
    public Integer decode(Value value, Site site) {
      return (int) ((Value.Int) value).value();
    }
  }

  /** A number in a range, with or without a fraction. */
  public record Decimal(double min, double max) implements OptionType<Double> {
    @Override
    public String describe() {
      return new Value.Real(min).source()
          + " to "
          + new Value.Real(max).source()
          + ", fractions too";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      Value real = value instanceof Value.Int n ? new Value.Real((double) n.value()) : value;
      return real instanceof Value.Real r && r.value() >= min && r.value() <= max
          ? Optional.of(real)
          : mismatch(name, value, site);
    }

    @Override
    public Double decode(Value value, Site site) {
      return ((Value.Real) value).value();
    }
  }

  /** True or false. */
  public record Flag() implements OptionType<Boolean> {
    @Override
    public String describe() {
      return "true or false";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      return value instanceof Value.Bool ? Optional.of(value) : mismatch(name, value, site);
    }

    @Override
    public Boolean decode(Value value, Site site) {
      return ((Value.Bool) value).value();
    }
  }

  /** One of an enum's constants, written in lower case. */
  public record Words<E extends Enum<E>>(Class<E> type) implements OptionType<E> {
    public List<String> words() {
      return Arrays.stream(type.getEnumConstants()).map(Spelling::word).toList();
    }

    @Override
    public String describe() {
      return Spelling.oneOf(words());
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      Value bare =
          value instanceof Value.Block b && b.entries().isEmpty() && !b.word().isEmpty()
              ? new Value.Word(b.word())
              : value;
      if (!(bare instanceof Value.Word word)) {
        return mismatch(name, value, site);
      }
      String lower = word.value().toLowerCase(Locale.ROOT);
      if (words().contains(lower)) {
        return Optional.of(new Value.Word(lower));
      }
      site.error(
          "%s cannot be %s; %s"
              .formatted(name, Diagnostic.quote(word.value()), Spelling.hint(lower, words())));
      return Optional.empty();
    }

    @Override
    public E decode(Value value, Site site) {
      return Enum.valueOf(type, ((Value.Word) value).value().toUpperCase(Locale.ROOT));
    }
  }

  /** A name of the user's choosing that becomes part of an identifier. */
  public record Name() implements OptionType<String> {
    @Override
    public String describe() {
      return "a name";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      Value bare = value instanceof Value.Text text ? new Value.Word(text.value()) : value;
      if (!(bare instanceof Value.Word word)) {
        return mismatch(name, value, site);
      }
      Optional<String> problem = Names.shapeProblem(word.value());
      problem.ifPresent(site::error);
      return problem.isPresent() ? Optional.empty() : Optional.of(word);
    }

    @Override
    public String decode(Value value, Site site) {
      return ((Value.Word) value).value();
    }
  }

  /** A file, relative to the description. */
  public record File() implements OptionType<Path> {
    @Override
    public String describe() {
      return "a file name in quotes";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      if (!(value instanceof Value.Text text) || text.value().matches("(?s)|.*\\p{Cc}.*")) {
        return mismatch(name, value, site);
      }
      try {
        decode(value, site);
        return Optional.of(value);
      } catch (InvalidPathException e) {
        return mismatch(name, value, site);
      }
    }

    @Override
    public Path decode(Value value, Site site) {
      return site.folder().resolve(((Value.Text) value).value());
    }
  }

  /** A number or a range {@code low..high} of numbers. */
  public record Span(long min, long max) implements OptionType<Value.Range> {
    @Override
    public String describe() {
      return "numbers or ranges within " + min + ".." + max;
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      Value range = value instanceof Value.Int n ? new Value.Range(n.value(), n.value()) : value;
      if (range instanceof Value.Range r && r.low() > r.high()) {
        site.error("this range runs backwards; write " + r.high() + ".." + r.low());
        return Optional.empty();
      }
      return range instanceof Value.Range r && r.low() >= min && r.high() <= max
          ? Optional.of(range)
          : mismatch(name, value, site);
    }

    @Override
    public Value.Range decode(Value value, Site site) {
      return (Value.Range) value;
    }
  }

  /** A list. A lone item stands for the list of that item. */
  public record ListOf<T>(OptionType<T> item) implements OptionType<List<T>> {
    @Override
    public String describe() {
      return "a list of " + item.describe();
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      List<Value> items = value instanceof Value.Items list ? list.items() : List.of(value);
      List<Value> checked = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        item.check("an item of " + name, items.get(i), site.at(i)).ifPresent(checked::add);
      }
      return checked.size() == items.size()
          ? Optional.of(new Value.Items(checked))
          : Optional.empty();
    }

    @Override
    public List<T> decode(Value value, Site site) {
      List<T> decoded = new ArrayList<>();
      for (Value each : ((Value.Items) value).items()) {
        decoded.add(item.decode(each, site.at(decoded.size())));
      }
      return List.copyOf(decoded);
    }
  }
}
