package dev.switchgen.bench.plot;

import dev.switchgen.bench.plot.Series.Point;
import java.util.List;
import java.util.stream.Stream;

/** Draws panels side by side as one SVG figure, with a title and a shared legend and x range. */
public final class LinePlot {
  private static final int LEGEND_ROW = 20;
  private static final double LINEAR_SPAN = 40;

  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  /**
   * A circle, a square, two triangles, a diamond and a cross. Their number shares no factor with
   * the colours'.
   */
  private static final List<String> MARKERS =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
          "m-3 -3h6v6h-6z",
          "m0 -4.5l4 7.5h-8z",
          "m0 4.5l4 -7.5h-8z",
          "m0 -4.5l4.5 4.5l-4.5 4.5l-4.5 -4.5z",
          "m-1.5 -4.5h3v3h3v3h-3v3h-3v-3h-3v-3h3z");

  private static final List<String> DASHES = List.of("none", "6 3", "2 3");

  private final List<String> names;
  private final Axis horizontal;
  private final boolean marked;
  private final int entry;
  private final int columns;
  private final Svg svg;

  private LinePlot(String title, List<Panel> panels) {
    names = panels.stream().flatMap(p -> p.series().stream()).map(Series::name).distinct().toList();
    horizontal =
        Axis.linear(
            panels.stream().flatMap(LinePlot::points).mapToDouble(Point::x).max().orElse(1));
    entry = 52 + 7 * names.stream().mapToInt(String::length).max().orElse(0);
    columns = Math.max(1, (Svg.PANEL_WIDTH * panels.size() - Svg.LEFT) / entry);
    marked =
        panels.stream()
            .flatMap(p -> p.series().stream())
            .anyMatch(series -> Double.isFinite(series.limit()));
    svg =
        new Svg(
            title,
            panels.size(),
            Svg.BOTTOM + LEGEND_ROW * ((names.size() + columns - 1) / columns + (marked ? 1 : 0)));
  }

  /** The text of the SVG file. */
  public static String svg(String title, List<Panel> panels) {
    return new LinePlot(title, panels).draw(panels);
  }

  private String draw(List<Panel> panels) {
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      double top = points(panel).mapToDouble(point -> point.y() + point.error()).max().orElse(1);
      Axis vertical =
          Axis.fitting(points(panel).mapToDouble(Point::y).summaryStatistics(), top, LINEAR_SPAN);
      svg.panel(
          p,
          horizontal,
          panel.horizontal(),
          vertical,
          panel.vertical(),
          () -> panel.series().forEach(series -> series(series, vertical)));
    }
    for (int n = 0; n < names.size(); n++) {
      int x = Svg.LEFT + n % columns * entry;
      int y = Svg.BOTTOM + n / columns * LEGEND_ROW;
      line(names.get(n), "M" + x + " " + (y - 4) + "h24");
      svg.add("<text x='%s' y='%s'>%s</text>", x + 30, y, names.get(n));
      marker(names.get(n), x + 12, y - 4, false, names.get(n));
    }
    if (marked) {
      svg.add(
          "<text x='%s' y='%s' fill='#555'>A dotted line or a hollow marker stands for saturation.</text>",
          Svg.LEFT, Svg.BOTTOM + (names.size() + columns - 1) / columns * LEGEND_ROW);
    }
    return svg.finish();
  }

  private void series(Series series, Axis vertical) {
    String colour = colour(series.name());
    StringBuilder path = new StringBuilder();
    for (Point point : series.points()) {
      double x = Svg.right(horizontal, point.x());
      double y = Svg.down(vertical, point.y());
      path.append(path.isEmpty() ? "M" : "L").append(Svg.text(x)).append(' ').append(Svg.text(y));
      if (point.error() > 0) {
        svg.add(
            "<path d='M%s %sh6m-3 0V%sm-3 0h6' fill='none' stroke='%s'/>",
            x - 3,
            Svg.down(vertical, point.y() + point.error()),
            Svg.down(vertical, point.y() - point.error()),
            colour);
      }
    }
    line(series.name(), path.toString());
    for (Point point : series.points()) {
      marker(
          series.name(),
          Svg.right(horizontal, point.x()),
          Svg.down(vertical, point.y()),
          point.x() >= series.limit(),
          series.name() + ": " + Axis.label(point.y()) + " at " + Axis.label(point.x()));
    }
    if (Double.isFinite(series.limit())
        && series.points().stream().allMatch(point -> point.x() < series.limit())) {
      svg.add(
          "<path class='saturation' d='M%s 0V%s' stroke='%s' stroke-dasharray='1 3'/>",
          Svg.right(horizontal, series.limit()), Svg.HEIGHT, colour);
    }
  }

  private void marker(String name, double x, double y, boolean hollow, String title) {
    svg.add(
        "<path class='marker' d='M%s %s%s' fill='%s' stroke='%s'><title>%s</title></path>",
        x,
        y,
        MARKERS.get(names.indexOf(name) % MARKERS.size()),
        hollow ? "white" : colour(name),
        colour(name),
        title);
  }

  private void line(String name, String path) {
    svg.add(
        "<path d='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-dasharray='%s'/>",
        path, colour(name), DASHES.get(names.indexOf(name) / COLOURS.size() % DASHES.size()));
  }

  private String colour(String name) {
    return COLOURS.get(names.indexOf(name) % COLOURS.size());
  }

  private static Stream<Point> points(Panel panel) {
    return panel.series().stream().flatMap(series -> series.points().stream());
  }
}
