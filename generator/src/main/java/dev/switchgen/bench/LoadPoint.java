package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.Delivery;
import dev.switchgen.bench.Measurement.Latency;
import dev.switchgen.bench.Measurement.Priority;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.sim.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The measurements at one load, averaged over seeds.
 *
 * @param saturated in any of the runs
 * @param latency null if saturated, or if no packet came out
 */
public record LoadPoint(
    double load,
    double offered,
    Estimate throughput,
    boolean saturated,
    @Nullable Delay latency,
    Estimate loss,
    List<ClassPoint> classes,
    List<FlowShare> flows) {

  /** A class is taken to keep up if it delivers this much of what it is offered. */
  private static final double KEEPING_UP = 0.995;

  /** Latency in cycles. The p99 is the mean of the runs', and the max is the largest of all. */
  public record Delay(Estimate mean, double p99, long max) {}

  /** One priority, and its share of all that was delivered. */
  public record ClassPoint(
      int priority, double offered, Estimate throughput, double share, @Nullable Delay latency) {}

  /** What one input delivered to one output, and its share of all that the output delivered. */
  public record FlowShare(int input, int output, double rate, double share) {}

  /** Sums up runs of this traffic that differ only in their seeds. */
  public static LoadPoint of(Traffic traffic, List<Measurement> runs) {
    boolean saturated = runs.stream().anyMatch(Measurement::saturated);
    Estimate throughput = estimate(runs, Measurement::throughput);
    return new LoadPoint(
        traffic.load(),
        estimate(runs, Measurement::offered).mean(),
        throughput,
        saturated,
        saturated ? null : delay(runs.stream().map(Measurement::latency).toList()),
        estimate(runs, Measurement::loss),
        IntStream.range(0, runs.get(0).classes().size())
            .mapToObj(c -> classPoint(c, traffic, runs, saturated, throughput.mean()))
            .toList(),
        shares(runs));
  }

  private static ClassPoint classPoint(
      int priority, Traffic traffic, List<Measurement> runs, boolean saturated, double total) {
    List<Priority> samples = runs.stream().map(run -> run.classes().get(priority)).toList();
    double offered = estimate(samples, Priority::offered).mean();
    Estimate throughput = estimate(samples, Priority::throughput);
    // With queues of its own at the source, a higher class can keep up while a lower one cannot.
    boolean apart =
        priority > 0 && traffic.setting("per_queue") != 0 && traffic.setting("backlogged") == 0;
    boolean steady = !saturated || (apart && throughput.mean() >= KEEPING_UP * offered);
    return new ClassPoint(
        priority,
        offered,
        throughput,
        total == 0 ? 0 : throughput.mean() / total,
        steady ? delay(samples.stream().map(Priority::latency).toList()) : null);
  }

  private static @Nullable Delay delay(List<Latency> all) {
    List<Latency> samples = all.stream().filter(latency -> latency.packets() > 0).toList();
    if (samples.isEmpty()) {
      return null;
    }
    return new Delay(
        estimate(samples, Latency::mean),
        estimate(samples, Latency::p99).mean(),
        samples.stream().mapToLong(Latency::max).max().orElseThrow());
  }

  private static List<FlowShare> shares(List<Measurement> runs) {
    Map<Integer, Map<Integer, Double>> byOutput =
        runs.stream()
            .flatMap(run -> run.flows().stream())
            .collect(
                Collectors.groupingBy(
                    Delivery::output,
                    Collectors.groupingBy(
                        Delivery::input, Collectors.summingDouble(Delivery::rate))));
    return byOutput.entrySet().stream()
        .flatMap(
            output -> {
              double total = output.getValue().values().stream().mapToDouble(rate -> rate).sum();
              return output.getValue().entrySet().stream()
                  .map(
                      input ->
                          new FlowShare(
                              input.getKey(),
                              output.getKey(),
                              input.getValue() / runs.size(),
                              input.getValue() / total));
            })
        .sorted(Comparator.comparingInt(FlowShare::input).thenComparingInt(FlowShare::output))
        .toList();
  }

  private static <T> Estimate estimate(List<T> samples, ToDoubleFunction<T> figure) {
    return Estimate.of(samples.stream().mapToDouble(figure).toArray());
  }
}
