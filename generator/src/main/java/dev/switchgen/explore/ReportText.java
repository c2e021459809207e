package dev.switchgen.explore;

import dev.switchgen.bench.SweepText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A report for a terminal, and as CSV. */
public final class ReportText {
  static final String CSV_START = "format,number,label,status,";

  /** A terminal gets this many of the candidates that are out of the running. */
  private static final int MOST_LISTED = 100;

  private ReportText() {}

  /** The best as a table, and the reason for each candidate that is out of the running. */
  public static String summary(Report report) {
    StringBuilder text = new StringBuilder(String.join("\n", report.setup().sentences()) + "\n\n");
    List<Result> ranked = report.ranked();
    List<Result> best = ranked.subList(0, report.best().size());
    List<Result> out = ranked.stream().filter(result -> !result.eligible()).toList();
    if (best.isEmpty()) {
      text.append("No candidate is left to choose from.\n");
    } else {
      text.append("Beaten by no other: %d of %d\n".formatted(best.size(), ranked.size()));
      text.append(table(best, Column.of(report.setup())));
    }
    if (!out.isEmpty()) {
      text.append("\nOut of the running: ").append(out.size()).append('\n');
      for (Result result : out.subList(0, Math.min(out.size(), MOST_LISTED))) {
        text.append("  #%d %s\n".formatted(result.number(), result.label()));
        text.append((result.status().replace('_', ' ') + ": " + result.reason()).indent(6));
      }
      text.append(out.size() > MOST_LISTED ? "  The results have the rest.\n" : "");
    }
    if (out.stream().anyMatch(result -> result.status().equals(Problem.Kind.DOES_NOT_FIT.word()))) {
      text.append(
          "\nFor a larger chip, give its clock with --clock-mhz; nothing then has to fit.\n");
    }
    if (!best.isEmpty()) {
      text.append("\nWinner: #%d %s\n".formatted(best.get(0).number(), best.get(0).label()));
      text.append(report.setup().saturation() ? best.get(0).overload().indent(0) : "");
    }
    return text.toString();
  }

  private static String table(List<Result> results, List<Column> columns) {
    List<List<String>> rows = new ArrayList<>();
    List<String> labels = new ArrayList<>(List.of("design"));
    rows.add(Stream.concat(Stream.of("#"), columns.stream().map(Column::heading)).toList());
    for (Result result : results) {
      Stream<String> figures = columns.stream().map(column -> column.shown(result));
      rows.add(Stream.concat(Stream.of(Integer.toString(result.number())), figures).toList());
      labels.add(result.label());
    }
    StringBuilder text = new StringBuilder();
    List<String> lines = SweepText.table(rows).lines().toList();
    for (int n = 0; n < lines.size(); n++) {
      text.append(lines.get(n)).append("  ").append(labels.get(n)).append('\n');
    }
    return text.toString();
  }

  /** A row for each candidate, with every figure and a column for each {@code any(...)}. */
  static String csv(Report report) {
    List<String> paths =
        report.candidates().stream()
            .flatMap(r -> r.choices().keySet().stream())
            .distinct()
            .toList();
    StringBuilder text = new StringBuilder(CSV_START);
    try {
      CSVFormat.RFC4180.printRecord(
          text,
          Stream.of(Column.ALL.stream().map(Column::key), Stream.of("reason"), paths.stream())
              .flatMap(part -> part)
              .toArray());
      for (Result result : report.candidates()) {
        List<Object> row =
            new ArrayList<>(
                List.of(Report.FORMAT, result.number(), inert(result.label()), result.status()));
        Column.ALL.forEach(column -> row.add(column.text(result)));
        row.add(inert(result.reason()));
        paths.forEach(path -> row.add(inert(result.choices().getOrDefault(path, ""))));
        CSVFormat.RFC4180.printRecord(text, row.toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Keeps a spreadsheet from taking text for a formula. */
  private static String inert(String cell) {
    return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
