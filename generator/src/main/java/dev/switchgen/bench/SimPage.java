package dev.switchgen.bench;

import dev.switchgen.bench.plot.LinePlot;
import dev.switchgen.bench.plot.Panel;
import dev.switchgen.bench.plot.Series;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.design.graph.Diagram;
import dev.switchgen.design.graph.Diagram.Heat;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.render.Resources;
import dev.switchgen.render.Templates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The results of {@code sim} as one HTML page that needs no other file. Public for its template
 * too.
 */
public record SimPage(String title, String curves, List<Chapter> chapters, String style) {
  /** The matrices of flows are drawn up to this many ports. */
  private static final int MOST_PORTS = 64;

  private static final int BARS = 60;
  private static final int MATRIX = 320;

  /** A fabric's results under one pattern. */
  public record Entry(Sweep sweep, Shape shape, Wiring wiring) {}

  /** The same, ready for the template. */
  public record Chapter(Sweep sweep, String table, List<Load> loads) {}

  /** One load, with its figures as SVG. */
  public record Load(
      LoadPoint point,
      boolean open,
      String worst,
      String diagram,
      String histogram,
      List<Matrix> matrices) {}

  /** A figure for each pair of an input and an output, in cells of a size in pixels. */
  public record Matrix(String title, Shape shape, int size, List<Square> squares) {}

  /** One flow in a matrix. */
  public record Square(int input, int output, Heat heat) {}

  public static String html(String title, List<Entry> entries) {
    return Templates.render(
        "templates/reports/sim.html.ftlh",
        new SimPage(
            title,
            SweepPlot.svg(title, entries.stream().map(Entry::sweep).toList()),
            entries.stream().map(SimPage::chapter).toList(),
            Resources.text("templates/reports/page.css")));
  }

  /** The load that is open is the last before the fabric saturates. */
  private static Chapter chapter(Entry entry) {
    List<LoadPoint> points = entry.sweep().points();
    long open = Math.max(0, points.stream().takeWhile(LoadPoint::sustained).count() - 1);
    return new Chapter(
        entry.sweep(),
        SweepText.loads(entry.sweep()) + SweepText.saturation(entry.sweep()),
        IntStream.range(0, points.size())
            .mapToObj(n -> load(entry, points.get(n), n == open))
            .toList());
  }

  private static Load load(Entry entry, LoadPoint point, boolean open) {
    Diagram diagram =
        Diagram.of(entry.sweep().design(), entry.wiring())
            .heated(
                !point.links().isEmpty()
                    ? ofLinks(entry.wiring(), point)
                    : ofPorts(entry.wiring(), point));
    List<Matrix> matrices =
        Math.max(entry.shape().inputs(), entry.shape().outputs()) > MOST_PORTS
            ? List.of()
            : List.of(
                matrix("Latency in cycles", entry.shape(), point, LoadPoint.FlowShare::latency),
                matrix("Beats inside the fabric", entry.shape(), point, LoadPoint.FlowShare::fill));
    return new Load(
        point,
        open,
        SweepText.worst(point),
        Templates.render("templates/reports/diagram.svg.ftlx", diagram),
        histogram(point),
        matrices);
  }

  /**
   * A link has the colour of its busier direction, and a router that of its fullest input, against
   * the fullest of all.
   */
  private static Map<Record, Heat> ofLinks(Wiring wiring, LoadPoint point) {
    Map<Record, Heat> heats = new HashMap<>();
    Map<String, List<Measurement.LinkUse>> into =
        point.links().stream().collect(Collectors.groupingBy(link -> "r" + link.to()));
    double fullest =
        Math.max(1, point.links().stream().mapToDouble(Measurement.LinkUse::fill).max().orElse(0));
    for (Wiring.Node node : wiring.graph().vertexSet()) {
      double fill =
          into.getOrDefault(node.name(), List.of()).stream()
              .mapToDouble(Measurement.LinkUse::fill)
              .max()
              .orElse(0);
      heats.put(node, new Heat(fill / fullest, "its fullest link holds " + text(fill) + " beats"));
    }
    for (Wiring.Link link : wiring.graph().edgeSet()) {
      List<Measurement.LinkUse> both =
          Stream.of(link.to(), link.from())
              .flatMap(end -> into.getOrDefault(end.name(), List.of()).stream())
              .filter(
                  use ->
                      Stream.of(link.from(), link.to())
                          .anyMatch(end -> end.name().equals("r" + use.from())))
              .toList();
      heats.put(
          link,
          new Heat(
              both.stream().mapToDouble(Measurement.LinkUse::use).max().orElse(0),
              both.stream()
                  .map(
                      use ->
                          "%d to %d: use %s, fill %s"
                              .formatted(use.from(), use.to(), text(use.use()), text(use.fill())))
                  .collect(Collectors.joining("; "))));
    }
    return heats;
  }

  private static Map<Record, Heat> ofPorts(Wiring wiring, LoadPoint point) {
    Map<Record, Heat> heats = new HashMap<>();
    for (Wiring.Role role : List.of(Wiring.Role.INPUT, Wiring.Role.OUTPUT)) {
      Map<Integer, List<LoadPoint.FlowShare>> byPort =
          point.flows().stream()
              .collect(
                  Collectors.groupingBy(
                      role == Wiring.Role.INPUT
                          ? LoadPoint.FlowShare::input
                          : LoadPoint.FlowShare::output));
      List<Wiring.Node> nodes = wiring.nodes(role);
      for (int port = 0; port < nodes.size(); port++) {
        List<LoadPoint.FlowShare> flows = byPort.getOrDefault(port, List.of());
        double rate = flows.stream().mapToDouble(LoadPoint.FlowShare::rate).sum();
        Heat heat =
            new Heat(
                rate,
                "use "
                    + text(rate)
                    + ", with "
                    + text(flows.stream().mapToDouble(LoadPoint.FlowShare::fill).sum())
                    + " beats inside the fabric");
        heats.put(nodes.get(port), heat);
        wiring.graph().edgesOf(nodes.get(port)).forEach(link -> heats.put(link, heat));
      }
    }
    return heats;
  }

  private static Matrix matrix(
      String title, Shape shape, LoadPoint point, ToDoubleFunction<LoadPoint.FlowShare> figure) {
    double most = point.flows().stream().mapToDouble(figure).max().orElse(0);
    return new Matrix(
        title + ", up to " + text(most),
        shape,
        MATRIX / Math.max(shape.inputs(), shape.outputs()),
        point.flows().stream()
            .map(
                flow ->
                    new Square(
                        flow.input(),
                        flow.output(),
                        new Heat(
                            most == 0 ? 0 : figure.applyAsDouble(flow) / most,
                            text(figure.applyAsDouble(flow)))))
            .toList());
  }

  private static String histogram(LoadPoint point) {
    long step =
        1 + point.histogram().stream().mapToLong(Measurement.Bin::cycles).max().orElse(0) / BARS;
    List<Series> classes = new ArrayList<>();
    point.histogram().stream()
        .collect(
            Collectors.groupingBy(
                Measurement.Bin::priority,
                TreeMap::new,
                Collectors.groupingBy(
                    bin -> bin.cycles() / step * step,
                    TreeMap::new,
                    Collectors.summingDouble(bin -> (double) bin.packets()))))
        .forEach(
            (priority, bars) -> {
              double all = bars.values().stream().mapToDouble(packets -> packets).sum();
              classes.add(
                  new Series(
                      "class " + priority,
                      bars.entrySet().stream()
                          .map(
                              bar ->
                                  new Series.Point((double) bar.getKey(), bar.getValue() / all, 0))
                          .toList(),
                      Double.POSITIVE_INFINITY));
            });
    return LinePlot.svg(
        "Histogram of latency",
        List.of(new Panel("cycles, in steps of " + step, "share of packets", classes)));
  }

  private static String text(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
