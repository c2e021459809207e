package dev.switchgen.bench.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A scale with round ticks: linear from 0, or logarithmic. */
record Axis(List<Double> ticks, boolean logarithmic) {
  private static final List<Integer> ROUND = List.of(1, 2, 5, 10);

  /** Logarithmic if the values are all at least 1, and span more than this factor. */
  static Axis fitting(DoubleSummaryStatistics values, double top, double linearSpan) {
    return values.getMin() >= 1 && values.getMax() > linearSpan * values.getMin()
        ? logarithmic(values.getMin(), top)
        : linear(top);
  }

  static Axis linear(double max) {
    double span = max > 0 ? max : 1;
    double decade = Math.pow(10, Math.floor(Math.log10(span / 6)));
    double step =
        decade * ROUND.stream().filter(m -> m * decade * 6 >= span).findFirst().orElse(10);
    List<Double> ticks = new ArrayList<>();
    // A value a hair over a tick is drawn there rather than earning a whole further step.
    for (int n = 0; (n - 1) * step < span * 0.99; n++) {
      ticks.add(n * step);
    }
    return new Axis(ticks, false);
  }

  static Axis logarithmic(double min, double max) {
    List<Double> ticks = new ArrayList<>();
    List<Integer> steps = max / min > 1000 ? List.of(1) : ROUND.subList(0, 3);
    for (double decade = Math.pow(10, Math.floor(Math.log10(min))); ; decade *= 10) {
      for (int step : steps) {
        if (step * decade <= min) {
          ticks.clear();
        }
        ticks.add(step * decade);
        if (step * decade >= max && ticks.size() > 1) {
          return new Axis(ticks, true);
        }
      }
    }
  }

  /** Where a value lies, from 0 at the first tick to 1 at the last. */
  double place(double value) {
    double low = ticks.get(0);
    double high = ticks.get(ticks.size() - 1);
    double at = Math.max(value, low);
    return logarithmic ? Math.log(at / low) / Math.log(high / low) : (at - low) / (high - low);
  }

  static String label(double tick) {
    return new BigDecimal(tick, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
