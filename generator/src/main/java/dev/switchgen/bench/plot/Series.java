package dev.switchgen.bench.plot;

import java.util.List;

/** One named line of a plot. Series of one name get one colour in every panel of a figure. */
public record Series(String name, List<Point> points) {
  /** A value, with the half-height of its error bar, or 0 for none. */
  public record Point(double x, double y, double error) {}

  /** Copies the points. */
  public Series {
    points = List.copyOf(points);
  }
}
