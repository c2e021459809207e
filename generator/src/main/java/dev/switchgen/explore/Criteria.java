package dev.switchgen.explore;

import dev.switchgen.spec.Spelling;
import dev.switchgen.synth.Area;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How measured candidates are compared.
 *
 * @param latencyLoad the load whose latency counts
 * @param clockMhz the clock rate of all candidates, if the user gave one
 * @param limits the bound for each limit in force
 * @param goal what picks the winner among the best
 * @param saturation whether bandwidth counts at the highest load that every flow sustains
 */
public record Criteria(
    double latencyLoad,
    @Nullable Double clockMhz,
    Map<Limit, Double> limits,
    Goal goal,
    boolean saturation) {

  /** A bound on one figure. */
  public enum Limit {
    MAX_LUTS,
    MAX_BRAMS,
    MIN_MHZ,
    MIN_THROUGHPUT,
    MIN_GBPS;

    /** As on the command line. */
    public String flag() {
      return "--" + Spelling.word(this).replace('_', '-');
    }

    @Nullable Number figure(Figures figures) {
      Area area = figures.area();
      return switch (this) {
        case MAX_LUTS -> area == null ? null : area.luts();
        case MAX_BRAMS -> area == null ? null : area.brams();
        case MIN_MHZ -> figures.mhz();
        case MIN_THROUGHPUT -> figures.throughput();
        case MIN_GBPS -> figures.gbps();
      };
    }

    boolean allows(double value, double bound) {
      return (this == MAX_LUTS || this == MAX_BRAMS) ? value <= bound : value >= bound;
    }
  }

  /** What matters most. */
  public enum Goal {
    BANDWIDTH,
    LATENCY,
    LUTS,
    /** Bandwidth for each LUT. */
    EFFICIENCY
  }
}
