package dev.switchgen.bench.traffic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A trace's packets in one fabric's ports, beats and cycles, in the order of their creation. */
public record Replay(List<Arrival> arrivals) {
  /** One packet. */
  public record Arrival(long cycle, Flow flow, int beats) {}

  /** The cycles in which sources that never have to wait would send it all. */
  public double duration(double cyclesPerBeat) {
    Map<Integer, Double> ends = new HashMap<>();
    for (Arrival arrival : arrivals) {
      double start = Math.max((double) arrival.cycle, ends.getOrDefault(arrival.flow.input(), 0.0));
      ends.put(arrival.flow.input(), start + arrival.beats * cyclesPerBeat);
    }
    return ends.values().stream().reduce(0.0, Math::max);
  }

  /** The file that the bench takes as {@code +trace}. */
  public String text() {
    StringBuilder text = new StringBuilder();
    arrivals.stream()
        .sorted(Comparator.comparingInt(arrival -> arrival.flow.input()))
        .forEachOrdered(
            a -> {
              text.append(a.flow.input()).append(' ').append(a.cycle).append(' ');
              text.append(a.flow.output()).append(' ').append(a.flow.priority()).append(' ');
              text.append(a.beats).append('\n');
            });
    return text.toString();
  }
}
