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

  private static final List<String> DASHES = List.of("none", "6 3", "2 3");

  private final List<String> names;
  private final Axis horizontal;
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
    svg =
        new Svg(
            title,
            panels.size(),
            Svg.BOTTOM + LEGEND_ROW * ((names.size() + columns - 1) / columns));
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
      svg.add(
          "<circle cx='%s' cy='%s' r='3' fill='%s'><title>%s: %s at %s</title></circle>",
          x, y, colour, series.name(), Axis.label(point.y()), Axis.label(point.x()));
    }
    line(series.name(), path.toString());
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
