package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.QueueFill;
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
import java.util.List;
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
  private static final int LARGEST_SQUARE = 32;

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

  /** A grid of squares, each of a size in pixels. */
  public record Matrix(
      String title, String note, int rows, int columns, int size, List<Square> squares) {}

  /** One flow or queue in a matrix. */
  public record Square(int row, int column, String name, Heat heat) {}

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
            .heated(HeatMap.of(entry.wiring(), point));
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
        Stream.concat(matrices.stream(), queues(point)).toList());
  }

  private static Matrix matrix(
      String title, Shape shape, LoadPoint point, ToDoubleFunction<LoadPoint.FlowShare> figure) {
    double most = point.flows().stream().mapToDouble(figure).max().orElse(0);
    return new Matrix(
        title + ", up to " + HeatMap.text(most),
        "Inputs run down, and outputs across.",
        shape.inputs(),
        shape.outputs(),
        MATRIX / Math.max(shape.inputs(), shape.outputs()),
        point.flows().stream()
            .map(
                flow ->
                    new Square(
                        flow.input(),
                        flow.output(),
                        flow.input() + " to " + flow.output(),
                        new Heat(
                            most == 0 ? 0 : figure.applyAsDouble(flow) / most,
                            HeatMap.text(figure.applyAsDouble(flow)))))
            .toList());
  }

  /** A matrix for each kind of queue, with a row for each value of the first number in its path. */
  private static Stream<Matrix> queues(LoadPoint point) {
    double fullest = HeatMap.fullest(point);
    return point.queues().stream()
        .collect(Collectors.groupingBy(Gauges::family, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .filter(family -> family.getValue().size() <= MOST_PORTS * MOST_PORTS)
        .map(family -> queues(family.getKey(), family.getValue(), fullest));
  }

  private static Matrix queues(String family, List<QueueFill> queues, double fullest) {
    Map<Integer, List<QueueFill>> rows =
        queues.stream()
            .collect(
                Collectors.groupingBy(
                    queue -> IntStream.of(Gauges.numbers(queue)).findFirst().orElse(0),
                    TreeMap::new,
                    Collectors.toList()));
    List<Square> squares = new ArrayList<>();
    int row = 0;
    int columns = 0;
    for (List<QueueFill> same : rows.values()) {
      for (int n = 0; n < same.size(); n++) {
        squares.add(new Square(row, n, same.get(n).path(), HeatMap.of(same.get(n), fullest)));
      }
      columns = Math.max(columns, same.size());
      row++;
    }
    int size = Math.max(1, Math.min(LARGEST_SQUARE, MATRIX / Math.max(row, columns)));
    double most = queues.stream().mapToDouble(QueueFill::fill).max().orElse(0);
    return new Matrix(
        "Fill of queues, up to " + HeatMap.text(most), family, row, columns, size, squares);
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
}
