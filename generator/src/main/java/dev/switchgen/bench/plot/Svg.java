package dev.switchgen.bench.plot;

import java.util.Locale;

/** A figure of panels side by side, as it is being drawn. */
final class Svg {
  static final int PANEL_WIDTH = 440;
  static final int LEFT = 64;
  static final int WIDTH = 356;
  static final int TOP = 48;
  static final int HEIGHT = 260;

  /** Where the room below the panels starts. */
  static final int BOTTOM = TOP + HEIGHT + 68;

  private final StringBuilder out = new StringBuilder();

  Svg(String title, int panels, int height) {
    int width = PANEL_WIDTH * panels;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s'"
            + " font-family='sans-serif' font-size='12' role='img'>",
        width, height, width, height);
    add("<title>%s</title>", title);
    add("<rect width='%s' height='%s' fill='white'/>", width, height);
    add("<text x='%s' y='26' font-size='15' font-weight='bold'>%s</text>", LEFT, title);
  }

  /** Draws one panel's grid and labels, and then its content, with the origin at its top left. */
  void panel(
      int index, Axis horizontal, String across, Axis vertical, String up, Runnable content) {
    add("<g transform='translate(%s %s)'>", index * PANEL_WIDTH + LEFT, TOP);
    for (double tick : horizontal.ticks()) {
      double x = right(horizontal, tick);
      add("<path d='M%s 0V%s' stroke='#e4e4e4'/>", x, HEIGHT);
      add("<text x='%s' y='%s' text-anchor='middle'>%s</text>", x, HEIGHT + 17, Axis.label(tick));
    }
    for (double tick : vertical.ticks()) {
      double y = down(vertical, tick);
      add("<path d='M0 %sH%s' stroke='#e4e4e4'/>", y, WIDTH);
      add("<text x='-7' y='%s' text-anchor='end'>%s</text>", y + 4, Axis.label(tick));
    }
    add("<path d='M0 0V%sH%s' fill='none' stroke='#444'/>", HEIGHT, WIDTH);
    add("<text x='%s' y='%s' text-anchor='middle'>%s</text>", WIDTH / 2, HEIGHT + 38, across);
    add(
        "<text transform='rotate(-90)' x='%s' y='-46' text-anchor='middle'>%s</text>",
        -HEIGHT / 2, up);
    content.run();
    add("</g>");
  }

  static double right(Axis horizontal, double value) {
    return WIDTH * horizontal.place(value);
  }

  static double down(Axis vertical, double value) {
    return HEIGHT * (1 - vertical.place(value));
  }

  /** The text of the file. */
  String finish() {
    add("</svg>");
    return out.toString();
  }

  /** Adds a line of markup, with each %s replaced by the next value as harmless text. */
  void add(String markup, Object... values) {
    String[] parts = markup.split("%s", -1);
    out.append(parts[0]);
    for (int n = 0; n < values.length; n++) {
      out.append(text(values[n])).append(parts[n + 1]);
    }
    out.append('\n');
  }

  static String text(Object value) {
    if (value instanceof Double number) {
      return String.format(Locale.ROOT, "%.1f", number);
    }
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&apos;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
