package dev.switchgen.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchgen.bench.plot.LinePlot;
import dev.switchgen.bench.plot.Panel;
import dev.switchgen.bench.plot.ScatterPlot;
import dev.switchgen.bench.plot.Series;
import dev.switchgen.explore.Findings.Point;
import dev.switchgen.explore.Report.Setup;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.render.Templates;
import dev.switchgen.synth.Target;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A report as one HTML page that needs no other file. Public only for its template.
 *
 * @param tradeOffs SVG, or empty if there is nothing to plot; so is {@code curves}
 */
public record Page(
    Report report,
    List<String> method,
    String tradeOffs,
    String curves,
    List<String> headings,
    List<Row> rows,
    String style,
    String script) {
  private static final int MOST_CURVES = 14;
  private static final int MOST_DIAGRAMS = 1000;

  /**
   * One candidate.
   *
   * @param diagram a data URL; empty if it has none
   */
  public record Row(Result result, List<String> cells, String diagram) {}

  static String html(Report report, List<Candidate> candidates) {
    List<Column> columns = Column.of(report.setup());
    List<Result> ranked = report.ranked();
    List<Row> rows = new ArrayList<>();
    for (Result result : ranked) {
      boolean drawn =
          rows.size() < MOST_DIAGRAMS && !result.status().equals(Problem.Kind.INVALID.word());
      rows.add(
          new Row(
              result,
              columns.stream().map(column -> column.shown(result)).toList(),
              drawn ? diagram(candidates.get(result.number() - 1)) : ""));
    }
    return Templates.render(
        "templates/reports/page.html.ftlh",
        new Page(
            report,
            report.setup().sentences(),
            tradeOffs(report.setup(), ranked),
            curves(ranked),
            columns.stream().map(Column::heading).toList(),
            rows,
            Resources.text("templates/reports/page.css"),
            Resources.text("templates/reports/page.js")));
  }

  private static String diagram(Candidate candidate) {
    byte[] svg = Folder.diagram(candidate.elaborate()).getBytes(UTF_8);
    return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg);
  }

  private static String tradeOffs(Setup setup, List<Result> ranked) {
    List<Result> complete =
        ranked.stream()
            .filter(r -> r.eligible() || r.status().equals(Problem.Kind.OVER_LIMIT.word()))
            .toList();
    if (complete.isEmpty()) {
      return "";
    }
    List<ScatterPlot.Panel> panels = new ArrayList<>();
    if (setup.target() != null) {
      panels.add(
          against(setup.target() == Target.GATES ? "gates" : "LUTs", complete, Figures::logic));
    }
    panels.add(
        against(setup.clocked() ? "latency (ns)" : "latency (cycles)", complete, Figures::latency));
    if (complete.stream().anyMatch(result -> result.figures().brams() > 0)) {
      panels.add(against("block RAMs", complete, Figures::brams));
    }
    return ScatterPlot.svg(
        "Filled: beaten by no other",
        setup.clocked() ? "delivered Gb/s" : "delivered bits per cycle",
        panels);
  }

  private static ScatterPlot.Panel against(
      String label, List<Result> results, ToDoubleFunction<Figures> cost) {
    return new ScatterPlot.Panel(
        label,
        results.stream()
            .filter(result -> Double.isFinite(cost.applyAsDouble(result.figures())))
            .map(
                r ->
                    new ScatterPlot.Mark(
                        cost.applyAsDouble(r.figures()),
                        r.figures().bandwidth(),
                        Integer.toString(r.number()),
                        r.best(),
                        "#" + r.number() + " " + r.label(),
                        "design-" + r.number()))
            .toList());
  }

  private static String curves(List<Result> ranked) {
    List<Result> shown =
        ranked.stream().filter(r -> !r.curve().isEmpty()).limit(MOST_CURVES).toList();
    if (shown.isEmpty()) {
      return "";
    }
    boolean all =
        ranked.stream().filter(result -> !result.curve().isEmpty()).count() == shown.size();
    return LinePlot.svg(
        all
            ? "Every design that was simulated"
            : "The first " + MOST_CURVES + " designs of the table",
        List.of(
            panel(
                "mean latency (cycles), until saturated",
                shown,
                p -> Optional.ofNullable(p.latency())),
            panel(
                "throughput (beats per cycle per output)",
                shown,
                p -> Optional.of(p.throughput()))));
  }

  private static Panel panel(
      String label, List<Result> results, Function<Point, Optional<Double>> figure) {
    List<Series> lines = new ArrayList<>();
    List<String> labels = Series.differences(results.stream().map(Result::label).toList());
    for (Result result : results) {
      lines.add(
          new Series(
              "#" + result.number() + " " + labels.get(lines.size()),
              result.curve().stream()
                  .flatMap(p -> figure.apply(p).map(y -> new Series.Point(p.load(), y, 0)).stream())
                  .toList(),
              result.curve().stream()
                  .filter(p -> p.latency() == null)
                  .mapToDouble(Point::load)
                  .min()
                  .orElse(Double.POSITIVE_INFINITY)));
    }
    return new Panel("load", label, lines);
  }
}
