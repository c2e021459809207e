package dev.switchgen.explore;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.explore.Criteria.Goal;
import dev.switchgen.sim.Simulator;
import dev.switchgen.synth.Target;
import dev.switchgen.tool.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that an exploration found, as in {@code results.json}. It holds no times or paths, so the
 * same question gives the same bytes on any machine with the same tools.
 *
 * @param best the numbers of the candidates that no other beats, the winner first
 */
public record Report(
    int format,
    String generator,
    String version,
    String name,
    Setup setup,
    List<String> tools,
    List<Integer> best,
    List<Result> candidates) {
  static final int FORMAT = 1;

  /**
   * The settings of the exploration.
   *
   * @param bench the plusargs of the bench, but for the load
   * @param timeLimit seconds of processor time
   */
  public record Setup(
      String traffic,
      List<String> bench,
      List<Double> loads,
      double latencyLoad,
      int seeds,
      Simulator simulator,
      @Nullable Target target,
      boolean estimate,
      int placements,
      @Nullable Double clockMhz,
      long timeLimit,
      Map<String, Double> limits,
      Goal goal,
      boolean saturation) {

    public static Setup of(String traffic, Method method, Criteria criteria) {
      Map<String, Double> limits = new TreeMap<>();
      criteria.limits().forEach((limit, bound) -> limits.put(limit.flag(), bound));
      return new Setup(
          traffic,
          method.plan().traffic().plusargs(),
          method.plan().loads(),
          criteria.latencyLoad(),
          method.plan().seeds(),
          method.simulator(),
          method.target(),
          method.estimate(),
          method.placements(),
          criteria.clockMhz(),
          method.limit().toSeconds(),
          limits,
          criteria.goal(),
          criteria.saturation());
    }

    /** Whether candidates have a clock rate, measured or given. */
    public boolean clocked() {
      return placements > 0 || clockMhz != null;
    }

    /** The method in a few sentences. */
    List<String> sentences() {
      List<String> lines = new ArrayList<>();
      lines.add(
          "Traffic: %s. Bandwidth is at %s, and mean latency at load %s."
              .formatted(
                  traffic,
                  saturation
                      ? "the highest load that every flow sustains"
                      : "load " + Numbers.text(loads.get(loads.size() - 1)),
                  Numbers.text(latencyLoad)));
      String area =
          target == null
              ? "Not synthesized."
              : "Area: " + target.title() + (estimate ? ", estimated." : ".");
      String clock =
          clockMhz != null
              ? Numbers.text(clockMhz) + " MHz for all, as given."
              : placements == 0
                  ? "not measured; --clock-mhz gives one."
                  : placements == 1
                      ? "one placement."
                      : "the median of " + placements + " placements.";
      lines.add(area + " Clock: " + clock);
      if (!limits.isEmpty()) {
        lines.add(
            limits.entrySet().stream()
                .map(limit -> limit.getKey() + " " + Numbers.text(limit.getValue()))
                .collect(Collectors.joining(", ", "Limits: ", ".")));
      }
      return lines;
    }
  }

  /** Compares candidates by their findings, which are in the same order. */
  public static Report of(
      List<Candidate> candidates,
      List<Findings> findings,
      Criteria criteria,
      Setup setup,
      List<String> tools) {
    List<Result> results =
        Ranking.compare(
            IntStream.range(0, candidates.size())
                .mapToObj(n -> Ranking.judge(candidates.get(n), findings.get(n), criteria))
                .toList());
    return new Report(
        FORMAT,
        "switchgen",
        Version.NUMBER,
        candidates.stream()
            .map(c -> c.draft().spec().name())
            .distinct()
            .limit(5)
            .collect(Collectors.joining(", ")),
        setup,
        tools,
        Ranking.best(results, criteria.goal()).stream().map(Result::number).toList(),
        results);
  }

  /** The best, the winner first; then the beaten; then those out of the running. */
  List<Result> ranked() {
    List<Result> ranked = new ArrayList<>();
    best.forEach(number -> ranked.add(candidates.get(number - 1)));
    candidates.stream().filter(r -> r.eligible() && !r.best()).forEach(ranked::add);
    candidates.stream().filter(r -> !r.eligible()).forEach(ranked::add);
    return ranked;
  }
}
