package dev.switchgen.bench;

import java.util.List;
import java.util.function.Predicate;

/**
 * What one run measured. Rates are beats per cycle, or per rated beat time under a speedup.
 *
 * @param offered the rate that the sources created, per output; a multicast beat counts per copy
 * @param throughput the rate that was delivered, per output
 * @param saturated the fabric did not keep up, so the latency grows with the length of the run
 * @param loss the share of packets that was dropped
 * @param classes the same for each priority, lowest first
 * @param flows every flow that delivered anything
 * @param packetsChecked over the whole run, as are the two figures that follow
 * @param minTransit the fewest cycles from a first beat's appearance at an input to that at an
 *     output
 * @param maxTransit the most
 */
public record Measurement(
    double offered,
    double throughput,
    boolean saturated,
    Latency latency,
    double loss,
    List<Priority> classes,
    List<Delivery> flows,
    long packetsChecked,
    long minTransit,
    long maxTransit) {

  /** Cycles from a packet's creation to its last beat's exit, over this many packets. */
  public record Latency(long packets, double mean, long p99, long max) {}

  /** One traffic class, with rates per output. */
  public record Priority(double offered, double throughput, Latency latency) {}

  /** What one flow delivered, and the mean latency of its packets. */
  public record Delivery(
      int input, int output, int priority, double rate, long packets, double latency) {}

  /** The totals alone. */
  public Measurement withoutFlows() {
    return new Measurement(
        offered,
        throughput,
        saturated,
        latency,
        loss,
        classes,
        List.of(),
        packetsChecked,
        minTransit,
        maxTransit);
  }

  /** The rate delivered from an input to an output. */
  public double rate(int input, int output) {
    return sum(flow -> flow.input() == input && flow.output() == output);
  }

  /** An input's part of all that an output delivered. */
  public double share(int input, int output) {
    double all = outputRate(output);
    return all == 0 ? 0 : rate(input, output) / all;
  }

  /** The rate delivered from an input. */
  public double inputRate(int input) {
    return sum(flow -> flow.input() == input);
  }

  /** The rate delivered by an output. */
  public double outputRate(int output) {
    return sum(flow -> flow.output() == output);
  }

  private double sum(Predicate<Delivery> chosen) {
    return flows.stream().filter(chosen).mapToDouble(Delivery::rate).sum();
  }
}
