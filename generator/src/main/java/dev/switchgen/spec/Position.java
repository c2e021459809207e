package dev.switchgen.spec;

/**
 * A place in a user's text.
 *
 * @param line counted from 1
 * @param column counted from 1
 * @param length how many characters are meant
 * @param lineText the whole line
 */
public record Position(String file, int line, int column, int length, String lineText) {
  private static final int WINDOW = 60;

  /** The source line, cut to a window if it is long, above a row of carets. */
  String excerpt() {
    int at = Math.min(column - 1, lineText.length());
    int from = Math.max(0, at - WINDOW);
    int to = Math.min(lineText.length(), at + WINDOW);
    String lead = from > 0 ? "  ..." : "  ";
    return lead
        + Diagnostic.printable(lineText.substring(from, to))
        + (to < lineText.length() ? "..." : "")
        + "\n"
        + " ".repeat(lead.length() + at - from)
        + "^".repeat(Math.max(1, Math.min(length, to - at)));
  }
}
