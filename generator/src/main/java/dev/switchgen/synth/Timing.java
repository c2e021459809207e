package dev.switchgen.synth;

import java.util.Comparator;
import java.util.List;

/**
 * The clock rate after place and route.
 *
 * @param mhz the median over the seeds
 * @param perSeed the rate with each placement seed, from seed 1
 * @param criticalPath the slowest path of the median placement
 */
public record Timing(double mhz, List<Double> perSeed, List<Step> criticalPath) {
  /**
   * One net of a path. Yosys names a net that it made after a signal nearby.
   *
   * @param ns the time from the clock edge to the net's far end
   */
  public record Step(double ns, String net) {}

  /** Combines placements of one seed each. */
  static Timing median(List<Timing> placements) {
    List<Timing> sorted =
        placements.stream().sorted(Comparator.comparingDouble(Timing::mhz)).toList();
    Timing lower = sorted.get((sorted.size() - 1) / 2);
    Timing upper = sorted.get(sorted.size() / 2);
    return new Timing(
        Math.round((lower.mhz + upper.mhz) * 5) / 10.0,
        placements.stream().map(Timing::mhz).toList(),
        lower.criticalPath);
  }
}
