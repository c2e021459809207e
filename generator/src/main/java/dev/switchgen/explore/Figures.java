package dev.switchgen.explore;

import dev.switchgen.explore.Findings.Point;
import dev.switchgen.synth.Area;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What candidates are compared on. A figure is null if it was not measured. Rates and latencies
 * have three digits, so that none wins by a difference that the table does not show.
 *
 * @param throughput beats per cycle per output at the highest load, or the highest that is
 *     sustained, against a port's rated speed
 * @param bitsPerCycle what all outputs together deliver at that load
 * @param latencyCycles null also if the load for latency saturates the fabric
 */
public record Figures(
    @Nullable Double gbps,
    @Nullable Double bitsPerCycle,
    @Nullable Double throughput,
    @Nullable Double latencyNs,
    @Nullable Double latencyCycles,
    @Nullable Double mhz,
    @Nullable Area area) {

  static Figures of(Findings found, Criteria criteria) {
    Double mhz = criteria.clockMhz() == null ? found.mhz() : criteria.clockMhz();
    List<Point> curve = found.curve();
    if (curve.isEmpty()) {
      return new Figures(null, null, null, null, null, mhz, found.area());
    }
    Point none = new Point(0, 0, 0, 0, null, null, true, "");
    Point top =
        criteria.saturation()
            ? curve.stream().takeWhile(Point::sustained).reduce(none, (lower, higher) -> higher)
            : curve.get(curve.size() - 1);
    Double cycles = null;
    for (Point point : curve) {
      if (point.load() == criteria.latencyLoad()) {
        cycles = point.latency();
      }
    }
    return new Figures(
        mhz == null ? null : rounded(top.bitsPerCycle() * mhz / 1000),
        rounded(top.bitsPerCycle()),
        rounded(top.throughput()),
        mhz == null || cycles == null ? null : rounded(cycles * 1000 / mhz),
        cycles == null ? null : rounded(cycles),
        mhz,
        found.area());
  }

  private static Double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }

  /** Gb/s, or without a clock, bits per cycle. */
  double bandwidth() {
    return gbps != null ? gbps : bitsPerCycle != null ? bitsPerCycle : 0;
  }

  /** Nanoseconds, or without a clock, cycles. Infinite under saturation. */
  double latency() {
    return latencyNs != null
        ? latencyNs
        : latencyCycles != null ? latencyCycles : Double.POSITIVE_INFINITY;
  }

  /** LUTs, or generic gates. */
  int logic() {
    return area == null ? 0 : area.luts() + area.gates();
  }

  int brams() {
    return area == null ? 0 : area.brams();
  }

  /** Each objective, turned so that less is better. */
  double[] costs() {
    return new double[] {
      -bandwidth(), latency(), logic(), brams(), area == null ? 0 : area.lutrams()
    };
  }
}
