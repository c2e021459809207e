package dev.switchgen.design;

import dev.switchgen.design.graph.Wiring;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the datasheet says of a design, beyond its options, parameters and pins. Text is Markdown.
 *
 * @param summary what the design is, in a sentence or two
 * @param wiring the graph that the diagram shows
 * @param facts derived figures, which also go into the manifest
 * @param promises what a user may rely on, and what not
 */
public record Datasheet(
    String summary, Wiring wiring, List<Fact> facts, List<String> promises, List<Table> tables) {

  /**
   * A derived figure.
   *
   * @param key its name in the manifest, which never changes
   * @param value a number, boolean or string
   */
  public record Fact(String key, String label, Object value) {}

  /** A section of its own. */
  public record Table(String title, List<String> columns, List<List<String>> rows) {}

  public static Datasheet of(String summary, Wiring wiring) {
    return new Datasheet(summary, wiring, List.of(), List.of(), List.of());
  }

  public Datasheet fact(String key, String label, Object value) {
    return new Datasheet(
        summary, wiring, plus(facts, new Fact(key, label, value)), promises, tables);
  }

  public Datasheet promise(String text) {
    return new Datasheet(summary, wiring, facts, plus(promises, text), tables);
  }

  public Datasheet promises(List<String> texts) {
    List<String> all = Stream.concat(promises.stream(), texts.stream()).toList();
    return new Datasheet(summary, wiring, facts, all, tables);
  }

  public Datasheet table(String title, List<String> columns, List<List<String>> rows) {
    return new Datasheet(
        summary, wiring, facts, promises, plus(tables, new Table(title, columns, rows)));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
