package dev.switchgen.bench;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Bits;
import dev.switchgen.sim.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One design's results over a range of loads.
 *
 * @param points the loads below the first that failed; none for a design that is not a fabric
 * @param saturation the highest load that every flow sustains, if it was searched for
 */
public record Sweep(
    String design, Verdict verdict, List<LoadPoint> points, @Nullable Double saturation) {
  /** The search for saturation ends on a multiple of one in so many. */
  private static final int STEPS = 100;

  /**
   * Each load with this many consecutive seeds, from the traffic's own.
   *
   * @param search whether further loads close in on saturation
   */
  public record Plan(Traffic traffic, List<Double> loads, int seeds, boolean search) {
    public Plan(Traffic traffic, List<Double> loads, int seeds) {
      this(traffic, loads, seeds, false);
    }

    /** About how many runs it takes. */
    public int steps() {
      return (loads.size() + (search ? Bits.clog2(STEPS) : 0)) * seeds;
    }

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

  /**
   * Carries out a plan.
   *
   * @param runner gives the trials of some runs, in their order; or nothing if it cannot
   */
  public static Optional<Sweep> of(
      String design, Plan plan, Function<List<Traffic>, Optional<List<Trial>>> runner) {
    List<LoadPoint> points = new ArrayList<>();
    long packets = 0;
    for (List<Double> loads = plan.loads();
        !loads.isEmpty();
        loads = plan.search() ? probe(points) : List.of()) {
      Optional<List<Trial>> trials =
          runner.apply(new Plan(plan.traffic(), loads, plan.seeds()).runs());
      if (trials.isEmpty()) {
        return Optional.empty();
      }
      for (int start = 0; start < trials.get().size(); start += plan.seeds()) {
        List<Trial> group = trials.get().subList(start, start + plan.seeds());
        Optional<Trial> failed = group.stream().filter(t -> !t.verdict().passed()).findFirst();
        if (failed.isPresent()) {
          return Optional.of(new Sweep(design, located(failed.get()), points, null));
        }
        List<Measurement> runs = group.stream().flatMap(t -> t.measurement().stream()).toList();
        packets += runs.stream().mapToLong(Measurement::packetsChecked).sum();
        points.add(LoadPoint.of(group.get(0).traffic(), runs));
      }
      points.sort(Comparator.comparingDouble(LoadPoint::load));
    }
    return Optional.of(
        new Sweep(
            design,
            new Verdict(true, "PASS " + packets + " packets checked" + caveat(points)),
            points,
            plan.search() ? sustained(points) : null));
  }

  /** The lowest load that is not sustained. */
  public Optional<LoadPoint> firstOverload() {
    return points.stream().filter(point -> !point.sustained()).findFirst();
  }

  /** The load midway between the highest that is sustained and the next, unless those are close. */
  private static List<Double> probe(List<LoadPoint> points) {
    double low = sustained(points);
    OptionalDouble high =
        points.stream().mapToDouble(LoadPoint::load).filter(load -> load > low).findFirst();
    double middle =
        high.isEmpty() ? 1 : (double) Math.round((low + high.getAsDouble()) * STEPS / 2) / STEPS;
    return middle > low && middle < high.orElse(2) ? List.of(middle) : List.of();
  }

  private static double sustained(List<LoadPoint> points) {
    return points.stream()
        .takeWhile(LoadPoint::sustained)
        .mapToDouble(LoadPoint::load)
        .max()
        .orElse(0);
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
