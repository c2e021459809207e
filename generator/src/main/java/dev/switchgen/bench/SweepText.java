package dev.switchgen.bench;

import dev.switchgen.bench.LoadPoint.ClassPoint;
import dev.switchgen.bench.LoadPoint.Delay;
import dev.switchgen.bench.LoadPoint.FlowShare;
import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.sim.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sweep as tables for a terminal. */
public final class SweepText {
  private SweepText() {}

  /** A row per load, and below it one per class if there are several. */
  public static String loads(Sweep sweep) {
    boolean lossy = sweep.points().stream().anyMatch(point -> point.loss().mean() > 0);
    boolean closed = sweep.points().stream().anyMatch(point -> point.roundTrip() != null);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "load",
            "offered",
            "throughput",
            "latency",
            "p99",
            "max",
            lossy ? "loss" : "",
            closed ? "round trip" : ""));
    for (LoadPoint point : sweep.points()) {
      List<String> row =
          row(
              Numbers.text(point.load()),
              point.offered(),
              point.throughput(),
              point.latency(),
              point);
      row.add(lossy ? estimate(point.loss(), 5) : "");
      Estimate trip = point.roundTrip();
      row.add(trip == null ? "" : estimate(trip, 2));
      rows.add(row);
      if (point.classes().size() > 1) {
        for (ClassPoint c : point.classes()) {
          rows.add(row("class " + c.priority(), c.offered(), c.throughput(), c.latency(), point));
        }
      }
    }
    return table(rows);
  }

  /** What the search for saturation found; empty if there was none. */
  public static String saturation(Sweep sweep) {
    Double load = sweep.saturation();
    return load == null
        ? ""
        : "  Every flow is sustained up to load "
            + Numbers.text(load)
            + "."
            + sweep
                .firstOverload()
                .map(
                    point ->
                        " At " + Numbers.text(point.load()) + " the worst is " + worst(point) + ".")
                .orElse("")
            + "\n";
  }

  /** The worst flow of a load, in a few words. */
  public static String worst(LoadPoint point) {
    Measurement.Delivery flow = point.worstFlow();
    if (flow == null) {
      return "none";
    }
    return "input %d to output %d, ".formatted(flow.input(), flow.output())
        + (point.sustained()
            ? "with a latency of " + fixed(flow.latency(), 1)
            : "which delivers " + fixed(flow.rate(), 3) + " of " + fixed(flow.offered(), 3));
  }

  /** Each input's share of each output, in per cent. */
  public static String shares(LoadPoint point, int inputs, int outputs) {
    List<List<String>> rows = new ArrayList<>();
    List<String> heading = new ArrayList<>(List.of("output"));
    IntStream.range(0, outputs).forEach(output -> heading.add(Integer.toString(output)));
    rows.add(heading);
    for (int input = 0; input < inputs; input++) {
      List<String> row = new ArrayList<>(List.of("input " + input));
      row.addAll(Collections.nCopies(outputs, "-"));
      rows.add(row);
    }
    for (FlowShare flow : point.flows()) {
      rows.get(flow.input() + 1).set(flow.output() + 1, fixed(100 * flow.share(), 1));
    }
    return "  Share of each output at load "
        + Numbers.text(point.load())
        + ", in per cent:\n"
        + table(rows);
  }

  private static List<String> row(
      String label, double offered, Estimate throughput, @Nullable Delay latency, LoadPoint point) {
    List<String> row = new ArrayList<>(List.of(label, fixed(offered, 3), estimate(throughput, 3)));
    row.addAll(
        latency == null
            ? List.of(point.saturated() ? "saturated" : "-", "-", "-")
            : List.of(
                estimate(latency.mean(), 2),
                fixed(latency.p99(), 0),
                Long.toString(latency.max())));
    return row;
  }

  private static String estimate(Estimate value, int digits) {
    return fixed(value.mean(), digits)
        + (value.margin() > 0 ? " +-" + fixed(value.margin(), digits) : "");
  }

  private static String fixed(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "f", value);
  }

  /** Rows of cells, aligned to the right. */
  public static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        line.append(" ".repeat(2 + widths[c] - row.get(c).length())).append(row.get(c));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
