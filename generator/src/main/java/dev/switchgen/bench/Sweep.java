package dev.switchgen.bench;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Verdict;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * One design's results over a range of loads.
 *
 * @param points the loads below the first that failed; none for a design that is not a fabric
 */
public record Sweep(String design, Verdict verdict, List<LoadPoint> points) {

  /** Each load with this many consecutive seeds, from the traffic's own. */
  public record Plan(Traffic traffic, List<Double> loads, int seeds) {
    /** The traffic at the lowest load, where a trace lasts longest. */
    public Traffic slowest() {
      return traffic.load(loads.get(0));
    }

    /** Every run, by load and then by seed. */
    public List<Traffic> runs() {
      return loads.stream()
          .flatMap(
              load ->
                  LongStream.range(0, seeds)
                      .mapToObj(n -> traffic.load(load).seed(traffic.seed() + n)))
          .toList();
    }
  }

  /** Carries out a plan on all cores, with a step of progress for each run. */
  public static Sweep run(
      String design, Simulation simulation, Subject subject, Plan plan, Progress progress) {
    List<Trial> trials =
        Parallel.map(
            plan.runs(),
            traffic -> {
              Trial trial = Trial.run(simulation, subject, traffic);
              progress.step();
              return trial;
            });
    return of(design, plan, trials);
  }

  /** Sums up the trials of a plan, which are in the order of its runs. */
  public static Sweep of(String design, Plan plan, List<Trial> trials) {
    List<LoadPoint> points = new ArrayList<>();
    long packets = 0;
    for (int start = 0; start < trials.size(); start += plan.seeds()) {
      List<Trial> group = trials.subList(start, start + plan.seeds());
      Optional<Trial> failed = group.stream().filter(t -> !t.verdict().passed()).findFirst();
      if (failed.isPresent()) {
        return new Sweep(design, located(failed.get()), points);
      }
      List<Measurement> runs = group.stream().flatMap(t -> t.measurement().stream()).toList();
      packets += runs.stream().mapToLong(Measurement::packetsChecked).sum();
      points.add(LoadPoint.of(group.get(0).traffic(), runs));
    }
    return new Sweep(
        design, new Verdict(true, "PASS " + packets + " packets checked" + caveat(points)), points);
  }

  /** A fabric keeps its promises by dropping and counting, which is not what PASS suggests. */
  private static String caveat(List<LoadPoint> points) {
    Optional<LoadPoint> idle =
        points.stream().filter(point -> point.throughput().mean() == 0).findFirst();
    if (idle.isPresent()) {
      return ", but NOTHING WAS DELIVERED at load "
          + Numbers.text(idle.get().load())
          + (idle.get().loss().mean() > 0
              ? ": the packets were dropped"
              : ": measure for more cycles, or raise the load");
    }
    return points.stream()
        .filter(point -> point.loss().mean() > 0)
        .max(Comparator.comparingDouble(point -> point.loss().mean()))
        .map(
            point ->
                String.format(
                    Locale.ROOT,
                    ", with a loss of %.3g%% at load %s",
                    100 * point.loss().mean(),
                    Numbers.text(point.load())))
        .orElse("");
  }

  private static Verdict located(Trial trial) {
    Traffic traffic = trial.traffic();
    return new Verdict(
        false,
        "%s (--load %s --seed %s)"
            .formatted(trial.verdict().message(), Numbers.text(traffic.load()), traffic.seed()));
  }
}
