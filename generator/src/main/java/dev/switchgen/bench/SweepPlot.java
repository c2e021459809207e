package dev.switchgen.bench;

import dev.switchgen.bench.plot.LinePlot;
import dev.switchgen.bench.plot.Panel;
import dev.switchgen.bench.plot.Series;
import dev.switchgen.bench.plot.Series.Point;
import dev.switchgen.sim.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Latency and throughput against load, a line per design; loss too, if there was any. */
public final class SweepPlot {
  private SweepPlot() {}

  /** The text of the SVG file. A latency line ends at the last load that is not saturated. */
  public static String svg(String title, List<Sweep> sweeps) {
    List<Panel> panels = new ArrayList<>();
    panels.add(
        panel(
            "mean latency (cycles), until saturated",
            sweeps,
            point -> Optional.ofNullable(point.latency()).map(LoadPoint.Delay::mean)));
    panels.add(
        panel("throughput (beats per cycle per output)", sweeps, p -> Optional.of(p.throughput())));
    if (sweeps.stream().flatMap(s -> s.points().stream()).anyMatch(p -> p.loss().mean() > 0)) {
      panels.add(panel("share of packets dropped", sweeps, point -> Optional.of(point.loss())));
    }
    return LinePlot.svg(title, panels);
  }

  private static Panel panel(
      String label, List<Sweep> sweeps, Function<LoadPoint, Optional<Estimate>> figure) {
    List<Series> lines = new ArrayList<>();
    for (Sweep sweep : sweeps) {
      List<Point> points = new ArrayList<>();
      for (LoadPoint point : sweep.points()) {
        figure
            .apply(point)
            .ifPresent(y -> points.add(new Point(point.load(), y.mean(), y.margin())));
      }
      if (!sweep.points().isEmpty()) {
        lines.add(
            new Series(
                sweep.design(),
                points,
                sweep.points().stream()
                    .filter(LoadPoint::saturated)
                    .mapToDouble(LoadPoint::load)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY)));
      }
    }
    return new Panel("load", label, lines);
  }
}
