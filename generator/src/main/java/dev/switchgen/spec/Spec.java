package dev.switchgen.spec;

/**
 * One named design, as written in the language or built with the Java DSL. Equal descriptions give
 * equal specs, whichever way they were spelled.
 *
 * @param kind the design's keyword, such as {@code fabric}
 * @param name the name of its top module and folder
 * @param body its options
 */
public record Spec(String kind, String name, Value.Block body) {
  /** The spec as description text. */
  @Override
  public String toString() {
    return String.join("\n", Printer.lines(kind + " " + name, body)) + "\n";
  }
}
