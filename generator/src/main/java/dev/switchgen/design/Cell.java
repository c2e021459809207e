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
  /**
   * What stands for a module below a cell.
   *
   * @param slot the ports that the filling must have, unless it is written for this one use
   * @param needed whether it is an error if nothing below instantiates the module
   */
  public record Binding(Cell filling, Optional<Slot> slot, boolean needed) {}

  private final String name;
  private final @Nullable Record model;
  private final @Nullable String text;
  private final @Nullable String role;
  private final Map<String, String> defaults;
  private final Map<String, Binding> bindings;

  private Cell(
      String name,
      @Nullable Record model,
      @Nullable String text,
      @Nullable String role,
      Map<String, String> defaults,
      Map<String, Binding> bindings) {
    this.name = name;
    this.model = model;
    this.text = text;
    this.role = role;
    this.defaults = defaults;
    this.bindings = bindings;
  }

  /** The plain cell in the file {@code name.v}. */
  public static Cell of(String name) {
    return new Cell(name, null, null, null, Map.of(), Map.of());
  }

  /** The template {@code name.v.ftl}, filled from a public record. */
  public static Cell of(String name, Record model) {
    return new Cell(name, model, null, null, Map.of(), Map.of());
  }

  /** Verilog that is no template of ours, such as a user's. It must declare the module. */
  public static Cell ofText(String name, String verilog) {
    return new Cell(name, null, verilog, null, Map.of(), Map.of());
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

  /** Written as {@code DESIGN_role}, where it would otherwise be named after its file. */
  public Cell named(String newRole) {
    return new Cell(name, model, text, newRole, defaults, bindings);
  }

  /**
   * With a slot filled, in this cell and all below it. The nearest binding wins. One that no
   * instance uses is an error.
   */
  public Cell bind(Slot slot, Cell filling) {
    return withBinding(slot.module(), new Binding(filling, Optional.of(slot), true));
  }

  /** As {@link #bind}, for a slot that the cells below may or may not have. */
  public Cell bindWhereUsed(Slot slot, Cell filling) {
    return withBinding(slot.module(), new Binding(filling, Optional.of(slot), false));
  }

  /** With a cell below this one given its model, its parameter defaults or bindings of its own. */
  public Cell using(Cell inner) {
    return using(inner.name, inner);
  }

  /** The same for one of several cells of a file, which a template instantiates by number. */
  public Cell using(String instantiatedAs, Cell inner) {
    return withBinding(instantiatedAs, new Binding(inner, Optional.empty(), true));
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

  public Optional<String> role() {
    return Optional.ofNullable(role);
  }

  /** By the name that is instantiated. */
  public Map<String, Binding> bindings() {
    return bindings;
  }

  private Cell withDefault(String parameter, String constant) {
    return new Cell(name, model, text, role, plus(defaults, parameter, constant), bindings);
  }

  private Cell withBinding(String module, Binding binding) {
    return new Cell(name, model, text, role, defaults, plus(bindings, module, binding));
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> changed = new TreeMap<>(map);
    changed.put(key, value);
    return Collections.unmodifiableMap(changed);
  }
}
