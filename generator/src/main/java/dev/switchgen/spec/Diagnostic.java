package dev.switchgen.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One mistake or doubt about a description.
 *
 * @param path the design and option meant, such as {@code core.architecture.depth}; may be empty
 * @param position where it stands in the text; null for the Java DSL
 */
public record Diagnostic(boolean error, String path, @Nullable Position position, String message) {
  private static final int QUOTE_LIMIT = 70;

  /** A user's text in backquotes, shortened and safe to print. */
  public static String quote(String text) {
    String shown = text.length() > QUOTE_LIMIT ? text.substring(0, QUOTE_LIMIT) + "..." : text;
    return "`" + printable(shown) + "`";
  }

  static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }

  /** The diagnostic as {@code --json} prints it. */
  public Map<String, Object> plain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("severity", severity());
    plain.put("message", message);
    plain.put("path", path);
    if (position != null) {
      plain.put("file", position.file());
      plain.put("line", position.line());
      plain.put("column", position.column());
    }
    return plain;
  }

  private String severity() {
    return error ? "error" : "warning";
  }

  @Override
  public String toString() {
    String text = severity() + ": " + message;
    if (position == null) {
      return path.isEmpty() ? text : printable(path) + ": " + text;
    }
    String place = position.file() + ":" + position.line() + ":" + position.column();
    return printable(place) + ": " + text + "\n" + position.excerpt();
  }
}
