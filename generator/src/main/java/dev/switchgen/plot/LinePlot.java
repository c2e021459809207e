package dev.switchgen.plot;

import dev.switchgen.plot.Series.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws panels side by side as one SVG figure, with a title and a shared legend and x range. */
public final class LinePlot {
  private static final int PANEL_WIDTH = 440;
  private static final int LEFT = 64;
  private static final int WIDTH = 356;
  private static final int TOP = 48;
  private static final int HEIGHT = 260;
  private static final int LEGEND_TOP = TOP + HEIGHT + 68;
  private static final int LEGEND_ROW = 20;

  /** Values that span more than this factor, and are all at least 1, get a logarithmic axis. */
  private static final double LINEAR_SPAN = 40;

  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("none", "6 3", "2 3");

  private final StringBuilder out = new StringBuilder();
  private final List<String> names;
  private final Axis horizontal;

  private LinePlot(List<Panel> panels) {
    names = panels.stream().flatMap(p -> p.series().stream()).map(Series::name).distinct().toList();
    horizontal =
        Axis.linear(
            panels.stream().flatMap(LinePlot::points).mapToDouble(Point::x).max().orElse(1));
  }

  /** The text of the SVG file. */
  public static String svg(String title, List<Panel> panels) {
    return new LinePlot(panels).draw(title, panels);
  }

  private String draw(String title, List<Panel> panels) {
    int width = PANEL_WIDTH * panels.size();
    int entry = 52 + 7 * names.stream().mapToInt(String::length).max().orElse(0);
    int columns = Math.max(1, (width - LEFT) / entry);
    int height = LEGEND_TOP + LEGEND_ROW * ((names.size() + columns - 1) / columns);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s'"
            + " font-family='sans-serif' font-size='12' role='img'>",
        width, height, width, height);
    add("<title>%s</title>", title);
    add("<rect width='%s' height='%s' fill='white'/>", width, height);
    add("<text x='%s' y='26' font-size='15' font-weight='bold'>%s</text>", LEFT, title);
    for (int p = 0; p < panels.size(); p++) {
      add("<g transform='translate(%s %s)'>", p * PANEL_WIDTH + LEFT, TOP);
      panel(panels.get(p));
      add("</g>");
    }
    for (int n = 0; n < names.size(); n++) {
      int x = LEFT + n % columns * entry;
      int y = LEGEND_TOP + n / columns * LEGEND_ROW;
      line(names.get(n), "M" + x + " " + (y - 4) + "h24");
      add("<text x='%s' y='%s'>%s</text>", x + 30, y, names.get(n));
    }
    add("</svg>");
    return out.toString();
  }

  private void panel(Panel panel) {
    DoubleSummaryStatistics values = points(panel).mapToDouble(Point::y).summaryStatistics();
    double top = points(panel).mapToDouble(point -> point.y() + point.error()).max().orElse(1);
    Axis vertical =
        values.getMin() >= 1 && values.getMax() > LINEAR_SPAN * values.getMin()
            ? Axis.logarithmic(values.getMin(), top)
            : Axis.linear(top);
    for (double tick : horizontal.ticks()) {
      double x = WIDTH * horizontal.place(tick);
      add("<path d='M%s 0V%s' stroke='#e4e4e4'/>", x, HEIGHT);
      add("<text x='%s' y='%s' text-anchor='middle'>%s</text>", x, HEIGHT + 17, Axis.label(tick));
    }
    for (double tick : vertical.ticks()) {
      double y = down(vertical, tick);
      add("<path d='M0 %sH%s' stroke='#e4e4e4'/>", y, WIDTH);
      add("<text x='-7' y='%s' text-anchor='end'>%s</text>", y + 4, Axis.label(tick));
    }
    add("<path d='M0 0V%sH%s' fill='none' stroke='#444'/>", HEIGHT, WIDTH);
    add(
        "<text x='%s' y='%s' text-anchor='middle'>%s</text>",
        WIDTH / 2, HEIGHT + 38, panel.horizontal());
    add(
        "<text transform='rotate(-90)' x='%s' y='-46' text-anchor='middle'>%s</text>",
        -HEIGHT / 2, panel.vertical());
    panel.series().forEach(series -> series(series, vertical));
  }

  private void series(Series series, Axis vertical) {
    String colour = colour(series.name());
    StringBuilder path = new StringBuilder();
    for (Point point : series.points()) {
      double x = WIDTH * horizontal.place(point.x());
      double y = down(vertical, point.y());
      path.append(path.isEmpty() ? "M" : "L").append(text(x)).append(' ').append(text(y));
      if (point.error() > 0) {
        add(
            "<path d='M%s %sh6m-3 0V%sm-3 0h6' fill='none' stroke='%s'/>",
            x - 3,
            down(vertical, point.y() + point.error()),
            down(vertical, point.y() - point.error()),
            colour);
      }
      add(
          "<circle cx='%s' cy='%s' r='3' fill='%s'><title>%s: %s at %s</title></circle>",
          x, y, colour, series.name(), Axis.label(point.y()), Axis.label(point.x()));
    }
    line(series.name(), path.toString());
  }

  private void line(String name, String path) {
    add(
        "<path d='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-dasharray='%s'/>",
        path, colour(name), DASHES.get(names.indexOf(name) / COLOURS.size() % DASHES.size()));
  }

  private String colour(String name) {
    return COLOURS.get(names.indexOf(name) % COLOURS.size());
  }

  private static double down(Axis vertical, double value) {
    return HEIGHT * (1 - vertical.place(value));
  }

  private static Stream<Point> points(Panel panel) {
    return panel.series().stream().flatMap(series -> series.points().stream());
  }

  /** Adds a line of markup, with each %s replaced by the next value as harmless text. */
  private void add(String markup, Object... values) {
    String[] parts = markup.split("%s", -1);
    out.append(parts[0]);
    for (int n = 0; n < values.length; n++) {
      out.append(text(values[n])).append(parts[n + 1]);
    }
    out.append('\n');
  }

  private static String text(Object value) {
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
