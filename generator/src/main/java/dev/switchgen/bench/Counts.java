package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.Delivery;
import dev.switchgen.bench.Measurement.Latency;
import dev.switchgen.bench.Measurement.Priority;
import dev.switchgen.bench.traffic.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads the lines that sg_tb_meter prints under +details. */
final class Counts {
  /**
   * A flow keeps up if it lacks no more than this share of its beats, and a few packets that are on
   * their way.
   */
  private static final double SHORTFALL = 0.02;

  private static final int PACKETS_ON_THE_WAY = 8;

  private Counts() {}

  /**
   * Reads one run.
   *
   * @param overloaded marks the run as saturated whatever the bench saw
   * @param offering the slots in which packets were offered, if not the whole measurement
   */
  static Measurement read(
      List<String> lines, int outputs, boolean overloaded, OptionalLong offering, Traffic traffic) {
    // slots, saturated, packets in, packets dropped, packets checked, least and most transit
    long[] run = rows(lines, "run").get(0);
    long slots = run[0];
    // input, output, class, beats, packets, sum of latencies, their part at the source, beats
    // offered
    List<long[]> counted = rows(lines, "flow");
    List<Delivery> flows =
        counted.stream()
            .map(
                row ->
                    new Delivery(
                        (int) row[0],
                        (int) row[1],
                        (int) row[2],
                        ratio(row[7], offering.orElse(slots)),
                        ratio(row[3], slots),
                        row[4],
                        ratio(row[5], row[4]),
                        ratio(row[6], row[4])))
            .toList();
    // class, beats offered, beats delivered, packets, sum of latencies, p99, max; last, all classes
    List<long[]> totals = rows(lines, "class");
    List<Priority> classes = new ArrayList<>();
    for (long[] row : totals) {
      long source =
          counted.stream()
              .filter(flow -> flow[2] == row[0] || row[0] == totals.size() - 1)
              .mapToLong(flow -> flow[6])
              .sum();
      classes.add(
          new Priority(
              ratio(row[1], offering.orElse(slots) * outputs),
              ratio(row[2], slots * outputs),
              new Latency(row[3], ratio(row[4], row[3]), ratio(source, row[3]), row[5], row[6])));
    }
    Priority all = classes.remove(classes.size() - 1);
    boolean saturated = run[1] != 0 || overloaded;
    double burst = Math.max(1, traffic.setting("burst"));
    boolean behind =
        counted.stream()
            .anyMatch(
                row ->
                    row[7] - row[3]
                        > SHORTFALL * row[7]
                            + PACKETS_ON_THE_WAY
                                * burst
                                * Math.max(
                                    traffic.setting("max_length"),
                                    Math.max(1, ratio(row[3], row[4]))));
    Comparator<Delivery> worse =
        Comparator.comparingDouble(
            behind || saturated ? flow -> flow.offered() - flow.rate() : Delivery::latency);
    long[] replies = rows(lines, "replies").get(0);
    return new Measurement(
        all.offered(),
        all.throughput(),
        saturated,
        all.latency(),
        ratio(run[3], run[2]),
        classes,
        flows.stream().filter(flow -> flow.rate() > 0).toList(),
        run[4],
        run[5],
        run[6],
        !saturated && !behind && ratio(run[3], run[2]) <= SHORTFALL / 2,
        flows.stream().max(worse).orElse(null),
        ratio(replies[1], replies[0]),
        rows(lines, "bin").stream()
            .map(row -> new Measurement.Bin((int) row[0], row[1], row[2]))
            .toList(),
        // from, to, cycles, beats, sum of fills
        rows(lines, "link").stream()
            .map(
                row ->
                    new Measurement.LinkUse(
                        (int) row[0], (int) row[1], ratio(row[3], row[2]), ratio(row[4], row[2])))
            .toList(),
        Gauges.read(lines));
  }

  /** The words of each line of one kind. */
  static Stream<String[]> words(List<String> lines, String kind) {
    String start = "data " + kind + " ";
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).split(" ", -1));
  }

  private static List<long[]> rows(List<String> lines, String kind) {
    return words(lines, kind)
        .map(words -> Arrays.stream(words).mapToLong(Long::parseLong).toArray())
        .toList();
  }

  static double ratio(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
