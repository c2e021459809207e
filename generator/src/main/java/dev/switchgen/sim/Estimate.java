package dev.switchgen.sim;

import java.util.Arrays;
import java.util.List;

/**
 * The mean of independent samples.
 *
 * @param margin half the width of its 95% confidence interval, by Student's t; 0 for one sample
 */
public record Estimate(double mean, double margin) {
  /** The 0.975 quantile of t for 1 to 5 degrees of freedom, where the series is too coarse. */
  private static final List<Double> FIRST_QUANTILES = List.of(12.706, 4.303, 3.182, 2.776, 2.571);

  /** Estimates from one sample or more. */
  public static Estimate of(double... samples) {
    int n = samples.length;
    double mean = Arrays.stream(samples).average().orElseThrow();
    if (n == 1) {
      return new Estimate(mean, 0);
    }
    double variance = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    return new Estimate(mean, quantile(n - 1) * Math.sqrt(variance / n));
  }

  private static double quantile(int freedom) {
    if (freedom <= FIRST_QUANTILES.size()) {
      return FIRST_QUANTILES.get(freedom - 1);
    }
    // Abramowitz and Stegun, Handbook of Mathematical Functions, 26.7.5, at the normal 1.96.
    double x = 1.0 / freedom;
    return 1.959964 + x * (2.372272 + x * (2.822499 + x * (2.555850 + x * 1.589534)));
  }
}
