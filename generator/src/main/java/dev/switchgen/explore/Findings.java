package dev.switchgen.explore;

import dev.switchgen.bench.LoadPoint;
import dev.switchgen.bench.SweepText;
import dev.switchgen.synth.Area;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tools found out about one candidate, or some of it. */
public record Findings(
    List<Problem> problems, List<Point> curve, @Nullable Area area, @Nullable Double mhz) {
  static final Findings NONE = new Findings(List.of(), List.of(), null, null);

  /**
   * The figures at one load, as {@code sim} gives them.
   *
   * @param bitsPerCycle delivered by all outputs together
   * @param latency the mean in cycles; null if the load saturates the fabric
   * @param sustained every flow delivered what it offered
   */
  public record Point(
      double load,
      double throughput,
      double bitsPerCycle,
      double loss,
      @Nullable Double latency,
      @Nullable Double p99,
      boolean sustained,
      String worstFlow) {
    static Point of(LoadPoint point, double fullRate) {
      LoadPoint.Delay delay = point.latency();
      return new Point(
          point.load(),
          point.throughput().mean(),
          point.throughput().mean() * fullRate,
          point.loss().mean(),
          delay == null ? null : delay.mean().mean(),
          delay == null ? null : delay.p99(),
          point.sustained(),
          SweepText.worst(point));
    }
  }

  static Findings of(Problem.Kind kind, String reason) {
    return new Findings(List.of(new Problem(kind, reason)), List.of(), null, null);
  }

  /** These findings, and what the others add to them. */
  Findings and(Findings other) {
    return new Findings(
        Stream.concat(problems.stream(), other.problems.stream()).distinct().toList(),
        curve.isEmpty() ? other.curve : curve,
        area == null ? other.area : area,
        mhz == null ? other.mhz : mhz);
  }
}
