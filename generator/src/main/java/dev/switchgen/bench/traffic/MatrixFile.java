package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A rate matrix in a text file: a row per input and a column per output, or one such block per
 * class, lowest first. Spaces, commas or semicolons separate columns, and {@code #} starts a
 * comment.
 */
final class MatrixFile implements Pattern {
  private static final int MOST_MIB = 32;

  /** Lets a row of rounded thirds or sevenths pass as 1. */
  private static final double ROUNDING = 0.011;

  private record Row(String where, List<Double> rates) {}

  private final Path path;
  private final List<Row> rows;

  private MatrixFile(Path path, List<Row> rows) {
    this.path = path;
    this.rows = rows;
  }

  static MatrixFile read(Path path) {
    List<Row> rows = new ArrayList<>();
    Sheet file = Sheet.read(path, "matrix", MOST_MIB);
    Sheet sheet = file.startingAt(MatrixFile::hasColumns).orElse(file);
    sheet.forEach(
        row -> {
          List<String> words = words(row.cells());
          if (!words.stream().allMatch(String::isEmpty)) {
            rows.add(row(words, row.where(), sheet.decimalMark()));
          }
        });
    require(!rows.isEmpty(), path + ": the matrix has no rows");
    return new MatrixFile(path, rows);
  }

  private static boolean hasColumns(List<String> cells) {
    return cells.size() > 1 && !cells.get(0).contains("#");
  }

  /** The cells before any comment. */
  private static List<String> words(List<String> cells) {
    List<String> words = new ArrayList<>();
    for (String cell : cells) {
      String content = cell.split("#", 2)[0].strip();
      if (!cell.startsWith("#")) {
        words.addAll(List.of(content.split("\\s+", -1)));
      }
      if (cell.contains("#")) {
        break;
      }
    }
    return words;
  }

  private static Row row(List<String> words, String where, char decimalMark) {
    List<Double> rates = new ArrayList<>();
    for (String word : words) {
      String cell = where + ": column " + (rates.size() + 1);
      double rate = word.isEmpty() ? 0 : Numbers.number(word.replace(decimalMark, '.'), cell);
      require(rate >= 0, cell + ": a rate cannot be negative");
      rates.add(rate);
    }
    return new Row(where, rates);
  }

  @Override
  public List<Flow> flows(Shape shape, long seed) {
    int inputs = shape.inputs();
    boolean perClass = rows.size() != inputs;
    require(
        !perClass || rows.size() == inputs * shape.priorities(),
        path
            + ": the matrix has "
            + rows.size()
            + " rows, but the fabric has "
            + inputs
            + " inputs"
            + (shape.priorities() > 1 ? " and " + shape.priorities() + " priorities" : ""));
    double[] totals = new double[inputs];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      require(
          row.rates().size() == shape.outputs(),
          row.where()
              + ": the row has "
              + row.rates().size()
              + " columns, but the fabric has "
              + shape.outputs()
              + " outputs");
      totals[r % inputs] += row.rates().stream().mapToDouble(rate -> rate).sum();
      require(
          totals[r % inputs] <= 1 + ROUNDING,
          row.where()
              + ": the rates of input "
              + r % inputs
              + " add up to "
              + Numbers.text(totals[r % inputs])
              + ", but a port carries at most 1 beat per cycle");
    }
    List<Flow> flows = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      for (int o = 0; o < shape.outputs(); o++) {
        double rate = rows.get(r).rates().get(o) / Math.max(1, totals[r % inputs]);
        if (rate > 0) {
          flows.add(new Flow(r % inputs, o, perClass ? r / inputs : Flow.MIXED, rate));
        }
      }
    }
    require(!flows.isEmpty(), path + ": every rate is 0");
    return flows;
  }
}
