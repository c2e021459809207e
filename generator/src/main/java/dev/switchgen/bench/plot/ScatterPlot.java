package dev.switchgen.bench.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Draws panels of marks side by side as one SVG figure, with a shared vertical axis. */
public final class ScatterPlot {
  private static final String STRONG = "#0072b2";
  private static final int DIGIT_WIDTH = 8;
  private static final int LINE_HEIGHT = 12;
  private static final double LINEAR_SPAN = 12;

  /**
   * One point, which is a link.
   *
   * @param tag a short text beside it, where there is room
   * @param anchor the id, in the page around the figure, that it leads to
   */
  public record Mark(double x, double y, String tag, boolean strong, String title, String anchor) {}

  /** One pair of axes. The horizontal one turns logarithmic if the values need it. */
  public record Panel(String horizontal, List<Mark> marks) {}

  private record Box(double x, double y, double width) {
    boolean overlaps(Box other) {
      return x < other.x + other.width
          && other.x < x + width
          && Math.abs(y - other.y) < LINE_HEIGHT;
    }
  }

  private ScatterPlot() {}

  /** The text of the SVG figure. Earlier marks lie on top, and get their tags first. */
  public static String svg(String title, String vertical, List<Panel> panels) {
    Svg svg = new Svg(title, panels.size(), Svg.BOTTOM - LINE_HEIGHT);
    Axis up =
        Axis.linear(
            panels.stream().flatMap(p -> p.marks.stream()).mapToDouble(Mark::y).max().orElse(1));
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      DoubleSummaryStatistics values =
          panel.marks.stream().mapToDouble(Mark::x).summaryStatistics();
      Axis across = Axis.fitting(values, values.getMax(), LINEAR_SPAN);
      svg.panel(
          p, across, panel.horizontal, up, vertical, () -> draw(svg, panel.marks, across, up));
    }
    return svg.finish();
  }

  private static void draw(Svg svg, List<Mark> marks, Axis across, Axis up) {
    for (int n = marks.size() - 1; n >= 0; n--) {
      Mark mark = marks.get(n);
      boolean plain = !mark.strong;
      svg.add(
          "<a href='#%s'><circle cx='%s' cy='%s' r='4.5' fill='%s' stroke='%s'><title>%s</title></circle></a>",
          mark.anchor,
          Svg.right(across, mark.x),
          Svg.down(up, mark.y),
          plain ? "white" : STRONG,
          plain ? "#777" : STRONG,
          mark.title);
    }
    List<Box> taken = new ArrayList<>();
    for (Mark mark : marks) {
      Box box =
          new Box(
              Svg.right(across, mark.x) + 6,
              Svg.down(up, mark.y) - 4,
              DIGIT_WIDTH * mark.tag.length());
      if (taken.stream().noneMatch(box::overlaps)) {
        taken.add(box);
        svg.add(
            "<text x='%s' y='%s' fill='%s' pointer-events='none'>%s</text>",
            box.x, box.y, mark.strong ? STRONG : "#777", mark.tag);
      }
    }
  }
}
