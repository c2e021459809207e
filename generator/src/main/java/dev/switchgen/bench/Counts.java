package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.Delivery;
import dev.switchgen.bench.Measurement.Latency;
import dev.switchgen.bench.Measurement.Priority;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Reads the lines that sg_tb_meter prints under +details. */
final class Counts {
  private Counts() {}

  /**
   * Reads one run.
   *
   * @param overloaded marks the run as saturated whatever the bench saw
   * @param offering the slots in which packets were offered, if not the whole measurement
   */
  static Measurement read(
      List<String> lines, int outputs, boolean overloaded, OptionalLong offering) {
    // slots, saturated, packets in, packets dropped, packets checked, least and most transit
    long[] run = rows(lines, "run").get(0);
    long slots = run[0];
    // class, beats offered, beats delivered, packets, sum of latencies, p99, max; last, all classes
    List<Priority> classes =
        rows(lines, "class").stream()
            .map(
                row ->
                    new Priority(
                        ratio(row[1], offering.orElse(slots) * outputs),
                        ratio(row[2], slots * outputs),
                        new Latency(row[3], ratio(row[4], row[3]), row[5], row[6])))
            .toList();
    // input, output, class, beats, packets, sum of latencies
    List<Delivery> flows =
        rows(lines, "flow").stream()
            .map(
                row ->
                    new Delivery(
                        (int) row[0],
                        (int) row[1],
                        (int) row[2],
                        ratio(row[3], slots),
                        row[4],
                        ratio(row[5], row[4])))
            .toList();
    Priority all = classes.get(classes.size() - 1);
    return new Measurement(
        all.offered(),
        all.throughput(),
        run[1] != 0 || overloaded,
        all.latency(),
        ratio(run[3], run[2]),
        classes.subList(0, classes.size() - 1),
        flows,
        run[4],
        run[5],
        run[6]);
  }

  private static List<long[]> rows(List<String> lines, String kind) {
    String start = "data " + kind + " ";
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).split(" ", -1))
        .map(words -> Arrays.stream(words).mapToLong(Long::parseLong).toArray())
        .toList();
  }

  private static double ratio(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
