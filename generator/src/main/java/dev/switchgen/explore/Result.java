package dev.switchgen.explore;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.explore.Findings.Point;
import java.util.List;
import java.util.Map;

/**
 * One candidate, measured and judged.
 *
 * @param status {@link #BEST}, {@link #BEATEN}, or the word of a {@link Problem.Kind}
 * @param reason why it is not among the best; empty if it is
 * @param description the candidate as a plain description
 */
public record Result(
    int number,
    String label,
    Map<String, String> choices,
    String status,
    String reason,
    Figures figures,
    List<Point> curve,
    String description) {
  static final String BEST = "best";
  static final String BEATEN = "beaten";

  /** Whether no other candidate beats it. */
  public boolean best() {
    return status.equals(BEST);
  }

  /** Whether it has every figure and keeps every limit. */
  boolean eligible() {
    return best() || status.equals(BEATEN);
  }

  Result beatenBy(Result other) {
    String why = "#" + other.number + " is as good in every figure, and better in one";
    return new Result(number, label, choices, BEATEN, why, figures, curve, description);
  }

  /** The worst flow at the lowest load that is not sustained; empty if there is none. */
  public String overload() {
    return curve.stream()
        .filter(point -> !point.sustained())
        .findFirst()
        .map(
            point ->
                "At load %s its worst flow is %s."
                    .formatted(Numbers.text(point.load()), point.worstFlow()))
        .orElse("");
  }
}
