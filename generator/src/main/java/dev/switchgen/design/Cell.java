package dev.switchgen.design;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A Verilog module to be written: which template, which parameter defaults, and what fills the
 * slots below it. Immutable. Cells compare by identity; the renderer merges those that come out the
 * same.
 */
public final class Cell {
  private final String name;
  private final @Nullable Record model;
  private final @Nullable String text;
  private final Map<String, String> defaults;
  private final Map<String, Cell> slots;

  private Cell(
      String name,
      @Nullable Record model,
      @Nullable String text,
      Map<String, String> defaults,
      Map<String, Cell> slots) {
    this.name = name;
    this.model = model;
    this.text = text;
    this.defaults = defaults;
    this.slots = slots;
  }

  /** The plain cell in the file {@code name.v}. */
  public static Cell of(String name) {
    return new Cell(name, null, null, Map.of(), Map.of());
  }

  /** The template {@code name.v.ftl}, filled from a public record. */
  public static Cell of(String name, Record model) {
    return new Cell(name, model, null, Map.of(), Map.of());
  }

  /** Verilog that is no template of ours, such as a user's. It must declare the module. */
  public static Cell ofText(String name, String verilog) {
    return new Cell(name, null, verilog, Map.of(), Map.of());
  }

  /** With another default for a parameter. */
  public Cell with(String parameter, long value) {
    return withDefault(parameter, Long.toString(value));
  }

  /** With 1 or 0 as a parameter's default. */
  public Cell with(String parameter, boolean value) {
    return with(parameter, value ? 1 : 0);
  }

  /** With a vector of {@code width} bits as a parameter's default. */
  public Cell withBits(String parameter, int width, BigInteger bits) {
    return withDefault(parameter, Constants.vector(width, bits));
  }

  /** With a table as a parameter's default: field {@code i} in bits {@code [i*width +: width]}. */
  public Cell withFields(String parameter, int width, List<? extends Number> fields) {
    return withBits(parameter, width * fields.size(), Constants.pack(width, fields));
  }

  /** With a string as a parameter's default. It must be a plain word. */
  public Cell withWord(String parameter, String word) {
    if (!word.matches("\\w*")) {
      throw new IllegalArgumentException("not a word: " + word);
    }
    return withDefault(parameter, '"' + word + '"');
  }

  /**
   * With every instance of the module {@code slot}, in this cell or any below it, made an instance
   * of {@code filling}. The nearest binding wins, and it may also replace a module that exists.
   */
  public Cell bind(String slot, Cell filling) {
    Map<String, Cell> changed = new TreeMap<>(slots);
    changed.put(slot, filling);
    return new Cell(name, model, text, defaults, Collections.unmodifiableMap(changed));
  }

  public String name() {
    return name;
  }

  public Optional<Record> model() {
    return Optional.ofNullable(model);
  }

  public Optional<String> text() {
    return Optional.ofNullable(text);
  }

  /** The changed parameter defaults, as Verilog constants. */
  public Map<String, String> defaults() {
    return defaults;
  }

  public Map<String, Cell> slots() {
    return slots;
  }

  private Cell withDefault(String parameter, String constant) {
    Map<String, String> changed = new TreeMap<>(defaults);
    changed.put(parameter, constant);
    return new Cell(name, model, text, Collections.unmodifiableMap(changed), slots);
  }
}
