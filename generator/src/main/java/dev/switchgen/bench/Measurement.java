package dev.switchgen.bench;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
 * @param sustained it is not saturated, and every flow delivered what it offered
 * @param worst the flow that fell furthest behind, or if none did, the one with the longest latency
 * @param roundTrip with replies, the mean cycles from a request's creation to its reply's exit;
 *     otherwise 0
 * @param histogram the packets by their latency
 * @param links those of a network, if they were watched
 * @param queues every queue, if they were watched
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
    long maxTransit,
    boolean sustained,
    @Nullable Delivery worst,
    double roundTrip,
    List<Bin> histogram,
    List<LinkUse> links,
    List<QueueFill> queues) {

  /**
   * Cycles from a packet's creation to its last beat's exit, over this many packets. Of the mean,
   * {@code source} passes before the packet is on an input's pins.
   */
  public record Latency(long packets, double mean, double source, long p99, long max) {}

  /** The packets of a class whose latency is this many cycles, or above 511 up to 0.4% fewer. */
  public record Bin(int priority, long cycles, long packets) {}

  /**
   * One direction of a link between two routers.
   *
   * @param use the share of cycles in which it carried a beat
   * @param fill the mean beats on it and in the buffers at its end
   */
  public record LinkUse(int from, int to, double use, double fill) {}

  /** A queue by its path in the Verilog, with the mean and the most entries that it held. */
  public record QueueFill(String path, double fill, long most) {}

  /** One traffic class, with rates per output. */
  public record Priority(double offered, double throughput, Latency latency) {}

  /**
   * What one flow offered and delivered, and the mean latency of its packets, with the part at the
   * source.
   */
  public record Delivery(
      int input,
      int output,
      int priority,
      double offered,
      double rate,
      long packets,
      double latency,
      double source) {
    /** The mean beats of it that are inside the fabric, by Little's law. */
    public double fill() {
      return rate * (latency - source);
    }
  }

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
        maxTransit,
        sustained,
        worst,
        roundTrip,
        List.of(),
        List.of(),
        List.of());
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
