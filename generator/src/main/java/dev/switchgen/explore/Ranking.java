package dev.switchgen.explore;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.explore.Criteria.Goal;
import dev.switchgen.explore.Criteria.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Applies the limits, and finds the candidates that no other beats. */
final class Ranking {
  /** Whatever beats a candidate comes before it. */
  private static final Comparator<Result> BY_COSTS =
      Comparator.comparing((Result result) -> result.figures().costs(), Arrays::compare)
          .thenComparingInt(Result::number);

  private Ranking() {}

  /** A candidate on its own: out of the running, or so far among the best. */
  static Result judge(Candidate candidate, Findings found, Criteria criteria) {
    Figures figures = Figures.of(found, criteria);
    List<Problem> problems = new ArrayList<>(found.problems());
    for (Limit limit : Limit.values()) {
      Double bound = criteria.limits().get(limit);
      Number value = limit.figure(figures);
      if (bound != null && value != null && !limit.allows(value.doubleValue(), bound)) {
        String reason =
            "%s misses %s %s"
                .formatted(Numbers.text(value.doubleValue()), limit.flag(), Numbers.text(bound));
        problems.add(new Problem(Problem.Kind.OVER_LIMIT, reason));
      }
    }
    problems.sort(Comparator.comparing(Problem::kind));
    return new Result(
        candidate.number(),
        candidate.label(),
        candidate.choices(),
        problems.isEmpty() ? Result.BEST : problems.get(0).kind().word(),
        problems.stream().map(Problem::reason).collect(Collectors.joining("\n")),
        figures,
        found.curve(),
        candidate.draft().spec().toString());
  }

  /** The same results, with those that another beats marked. */
  static List<Result> compare(List<Result> judged) {
    List<Result> results = new ArrayList<>(judged);
    List<Result> best = new ArrayList<>();
    for (Result result : judged.stream().filter(Result::best).sorted(BY_COSTS).toList()) {
      double[] costs = result.figures().costs();
      best.stream()
          .filter(other -> beats(other.figures().costs(), costs))
          .findFirst()
          .ifPresentOrElse(
              other -> results.set(result.number() - 1, result.beatenBy(other)),
              () -> best.add(result));
    }
    return results;
  }

  /** The best, the winner first. */
  static List<Result> best(List<Result> results, Goal goal) {
    ToDoubleFunction<Figures> cost =
        switch (goal) {
          case BANDWIDTH -> figures -> -figures.bandwidth();
          case LATENCY -> Figures::latency;
          case LUTS -> Figures::logic;
          case EFFICIENCY -> figures -> -figures.bandwidth() / Math.max(1, figures.logic());
        };
    return results.stream()
        .filter(Result::best)
        .sorted(
            Comparator.comparing(Result::figures, Comparator.comparingDouble(cost))
                .thenComparing(BY_COSTS))
        .toList();
  }

  private static boolean beats(double[] one, double[] other) {
    for (int n = 0; n < one.length; n++) {
      if (one[n] > other[n]) {
        return false;
      }
    }
    return !Arrays.equals(one, other);
  }
}
