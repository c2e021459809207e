package dev.switchgen.spec;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What can stand to the right of {@code =} in a description. */
public sealed interface Value {
  /** The value as the language writes it, on one line. */
  String source();

  /** The value as plain numbers, strings, lists and maps, for JSON. */
  default Object plain() {
    return source();
  }

  /** A whole number. */
  record Int(long value) implements Value {
    @Override
    public String source() {
      return Long.toString(value);
    }

    @Override
    public Object plain() {
      return value;
    }
  }

  /** A number with a fraction. */
  record Real(double value) implements Value {
    @Override
    public String source() {
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
          : Double.toString(value);
    }

    @Override
    public Object plain() {
      return value;
    }
  }

  /** {@code true} or {@code false}. */
  record Bool(boolean value) implements Value {
    @Override
    public String source() {
      return Boolean.toString(value);
    }

    @Override
    public Object plain() {
      return value;
    }
  }

  /** A bare word: a keyword or a name. */
  record Word(String value) implements Value {
    @Override
    public String source() {
      return value;
    }
  }

  /** A quoted string. */
  record Text(String value) implements Value {
    @Override
    public String source() {
      return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    @Override
    public Object plain() {
      return value;
    }
  }

  /** {@code low..high}, both ends included. */
  record Range(long low, long high) implements Value {
    @Override
    public String source() {
      return low == high ? Long.toString(low) : low + ".." + high;
    }

    @Override
    public Object plain() {
      return low == high ? low : List.of(low, high);
    }
  }

  /** {@code [a, b]}. */
  record Items(List<Value> items) implements Value {
    public Items {
      items = List.copyOf(items);
    }

    @Override
    public String source() {
      return items.stream().map(Value::source).collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    public Object plain() {
      return items.stream().map(Value::plain).toList();
    }
  }

  /** {@code any(a, b)}: alternatives for {@code explore} to try. */
  record Any(List<Value> alternatives) implements Value {
    public Any {
      alternatives = List.copyOf(alternatives);
    }

    @Override
    public String source() {
      return alternatives.stream()
          .map(Value::source)
          .collect(Collectors.joining(", ", "any(", ")"));
    }
  }

  /**
   * {@code word { name = value; }}. The word is empty for a design's body and for numbered blocks;
   * {@code port 0 {}} is the entry {@code 0} of the wordless block {@code port}.
   */
  record Block(String word, Map<String, Value> entries) implements Value {
    public Block {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** A block with no entries. */
    public static Block of(String word) {
      return new Block(word, Map.of());
    }

    /** This block with one entry added or replaced. */
    public Block with(String key, Value value) {
      Map<String, Value> changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Block(word, changed);
    }

    /** This block without one entry. */
    public Block without(String key) {
      Map<String, Value> changed = new LinkedHashMap<>(entries);
      changed.remove(key);
      return new Block(word, changed);
    }

    @Override
    public String source() {
      return Printer.inline(this);
    }

    @Override
    public Object plain() {
      Map<String, Object> plain = new LinkedHashMap<>();
      if (!word.isEmpty()) {
        plain.put("kind", word);
      }
      entries.forEach((key, value) -> plain.put(key, value.plain()));
      return plain;
    }
  }
}
