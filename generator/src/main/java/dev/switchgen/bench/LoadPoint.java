package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.Delivery;
import dev.switchgen.bench.Measurement.Latency;
import dev.switchgen.bench.Measurement.Priority;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.sim.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The measurements at one load, averaged over seeds.
 *
 * @param saturated in any of the runs
 * @param latency null if saturated, or if no packet came out
 * @param sustained every flow delivered what it offered, in all of the runs
 * @param worstFlow the one that fell furthest behind, or if none did, the one with the longest
 *     latency
 * @param roundTrip null without replies
 * @param hops the mean links that a beat crossed; null unless the links of a network were watched
 */
public record LoadPoint(
    double load,
    double offered,
    Estimate throughput,
    boolean saturated,
    @Nullable Delay latency,
    Estimate loss,
    List<ClassPoint> classes,
    List<FlowShare> flows,
    boolean sustained,
    @Nullable Delivery worstFlow,
    @Nullable Estimate roundTrip,
    @Nullable Double hops,
    List<Measurement.Bin> histogram,
    List<Measurement.LinkUse> links,
    List<Measurement.QueueFill> queues) {

  /** A class is taken to keep up if it delivers this much of what it is offered. */
  private static final double KEEPING_UP = 0.995;

  /**
   * Latency in cycles. The p99 is the mean of the runs', and the max is the largest of all. The
   * mean is the sum of the parts at the source and in the fabric.
   */
  public record Delay(Estimate mean, double source, double fabric, double p99, long max) {}

  /** One priority, and its share of all that was delivered. */
  public record ClassPoint(
      int priority, double offered, Estimate throughput, double share, @Nullable Delay latency) {}

  /**
   * What one input delivered to one output, and its share of all that the output delivered; its
   * mean latency, and its mean beats inside the fabric.
   */
  public record FlowShare(
      int input,
      int output,
      double rate,
      double share,
      double latency,
      double source,
      double fill) {}

  /** Sums up runs of this traffic that differ only in their seeds. */
  public static LoadPoint of(Traffic traffic, List<Measurement> runs) {
    boolean saturated = runs.stream().anyMatch(Measurement::saturated);
    Estimate throughput = estimate(runs, Measurement::throughput);
    List<Measurement.LinkUse> links = links(runs);
    double delivered =
        estimate(runs, run -> run.flows().stream().mapToDouble(Delivery::rate).sum()).mean();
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
        shares(runs),
        runs.stream().allMatch(Measurement::sustained),
        runs.stream().min(Comparator.comparing(Measurement::sustained)).orElseThrow().worst(),
        traffic.setting("window") == 0 ? null : estimate(runs, Measurement::roundTrip),
        links.isEmpty() || delivered == 0
            ? null
            : links.stream().mapToDouble(Measurement.LinkUse::use).sum() / delivered,
        histogram(runs),
        links,
        queues(runs));
  }

  private static List<Measurement.LinkUse> links(List<Measurement> runs) {
    List<Measurement.LinkUse> first = runs.get(0).links();
    return IntStream.range(0, first.size())
        .mapToObj(
            n ->
                new Measurement.LinkUse(
                    first.get(n).from(),
                    first.get(n).to(),
                    estimate(runs, run -> run.links().get(n).use()).mean(),
                    estimate(runs, run -> run.links().get(n).fill()).mean()))
        .toList();
  }

  private static List<Measurement.QueueFill> queues(List<Measurement> runs) {
    List<Measurement.QueueFill> first = runs.get(0).queues();
    return IntStream.range(0, first.size())
        .mapToObj(
            n ->
                new Measurement.QueueFill(
                    first.get(n).path(),
                    estimate(runs, run -> run.queues().get(n).fill()).mean(),
                    runs.stream().mapToLong(run -> run.queues().get(n).most()).max().orElseThrow()))
        .toList();
  }

  private static List<Measurement.Bin> histogram(List<Measurement> runs) {
    Map<Measurement.Bin, Long> sums =
        new TreeMap<>(
            Comparator.comparingInt(Measurement.Bin::priority)
                .thenComparingLong(Measurement.Bin::cycles));
    runs.forEach(run -> run.histogram().forEach(bin -> sums.merge(bin, bin.packets(), Long::sum)));
    return sums.entrySet().stream()
        .map(
            sum ->
                new Measurement.Bin(sum.getKey().priority(), sum.getKey().cycles(), sum.getValue()))
        .toList();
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
        estimate(samples, Latency::source).mean(),
        estimate(samples, latency -> latency.mean() - latency.source()).mean(),
        estimate(samples, Latency::p99).mean(),
        samples.stream().mapToLong(Latency::max).max().orElseThrow());
  }

  private static List<FlowShare> shares(List<Measurement> runs) {
    List<Delivery> all = runs.stream().flatMap(run -> run.flows().stream()).toList();
    Map<Integer, Double> byOutput =
        all.stream()
            .collect(
                Collectors.groupingBy(Delivery::output, Collectors.summingDouble(Delivery::rate)));
    List<FlowShare> shares = new ArrayList<>();
    for (List<Delivery> same :
        all.stream()
            .collect(Collectors.groupingBy(flow -> List.of(flow.input(), flow.output())))
            .values()) {
      Delivery first = same.get(0);
      double rate = sum(same, Delivery::rate);
      double packets = Math.max(1, sum(same, flow -> (double) flow.packets()));
      shares.add(
          new FlowShare(
              first.input(),
              first.output(),
              rate / runs.size(),
              rate / byOutput.getOrDefault(first.output(), rate),
              sum(same, flow -> flow.latency() * flow.packets()) / packets,
              sum(same, flow -> flow.source() * flow.packets()) / packets,
              sum(same, Delivery::fill) / runs.size()));
    }
    shares.sort(Comparator.comparingInt(FlowShare::input).thenComparingInt(FlowShare::output));
    return shares;
  }

  private static double sum(List<Delivery> flows, ToDoubleFunction<Delivery> figure) {
    return flows.stream().mapToDouble(figure).sum();
  }

  private static <T> Estimate estimate(List<T> samples, ToDoubleFunction<T> figure) {
    return Estimate.of(samples.stream().mapToDouble(figure).toArray());
  }
}
