package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rate matrix in a text file: a row per input and a column per output, or one such block per
 * class, lowest first. Spaces, commas or semicolons separate columns, and {@code #} starts a
 * comment. Titles and headings may stand above each block, and a label before each row.
 */
final class MatrixFile implements Pattern {
  private static final int MOST_MIB = 32;

  /** Lets a row of rounded thirds or sevenths pass as 1. */
  private static final double ROUNDING = 0.011;

  private record Row(String where, List<Double> rates) {}

  /** A row as it was written. Only the fabric's size tells a label from a rate. */
  private record Line(String where, List<String> words) {
    boolean labelled() {
      return !words.get(0).isEmpty() && !isNumber(words.get(0));
    }

    /** Whether it is a title or headings: it starts with a word, and is no row of rates. */
    boolean isText(int outputs) {
      List<String> filled = words.stream().filter(word -> !word.isEmpty()).toList();
      List<String> last = words.subList(Math.max(0, words.size() - outputs), words.size());
      return !isNumber(filled.get(0))
          && 2 * last.stream().filter(MatrixFile::isNumber).count() <= outputs
          && (words.size() != outputs || filled.stream().noneMatch(MatrixFile::isNumber))
          && !(labelled() && words.size() > outputs && endsInRates(words, 1) && !last.contains(""));
    }

    /** Whether it could be headings that number the outputs, from 0 or from 1. */
    boolean numbers(int outputs) {
      List<String> last = words.subList(Math.max(0, words.size() - outputs), words.size());
      return IntStream.of(0, 1)
          .anyMatch(
              first ->
                  last.equals(
                      IntStream.range(first, first + outputs).mapToObj(String::valueOf).toList()));
    }
  }

  private final Path path;
  private final List<Line> lines;
  private final char decimalMark;

  private MatrixFile(Path path, List<Line> lines, char decimalMark) {
    this.path = path;
    this.lines = lines;
    this.decimalMark = decimalMark;
  }

  static MatrixFile read(Path path) {
    List<Line> lines = new ArrayList<>();
    Sheet file = Sheet.read(path, "matrix", MOST_MIB);
    Sheet sheet =
        file.startingAt(cells -> hasColumns(cells) && endsInRates(words(cells), 2))
            .or(() -> file.startingAt(cells -> hasColumns(cells) && endsInRates(words(cells), 0)))
            .orElse(file);
    sheet.forEach(
        row -> {
          List<String> words = words(row.cells());
          if (!words.stream().allMatch(String::isEmpty)) {
            lines.add(new Line(row.where(), words));
          }
        });
    return new MatrixFile(path, lines, sheet.decimalMark());
  }

  private static boolean hasColumns(List<String> cells) {
    return cells.size() > 1 && !cells.get(0).contains("#");
  }

  /** Whether only numbers follow the first word, and at least so many. */
  private static boolean endsInRates(List<String> words, int least) {
    return words.stream().filter(MatrixFile::isNumber).count() >= least
        && words.stream().skip(1).allMatch(word -> word.isEmpty() || isNumber(word));
  }

  private static boolean isNumber(String word) {
    return Numbers.isNumber(word.replace(',', '.'));
  }

  /** A short line of words and numbers is a title if the table has rows enough without it. */
  private boolean isTitle(Line line, Shape shape) {
    return line.labelled()
        && line.words().stream().filter(word -> !word.isEmpty()).count() <= shape.outputs()
        && lines.size() - lines.indexOf(line) > shape.inputs();
  }

  /** The rows of rates, without titles, headings and labels. */
  private List<Row> rows(Shape shape) {
    List<Line> table = new ArrayList<>();
    boolean headed = false;
    for (Line line : lines) {
      boolean startsBlock = table.size() % shape.inputs() == 0;
      if (startsBlock && (line.isText(shape.outputs()) || isTitle(line, shape))) {
        headed = true;
      } else {
        table.add(line);
      }
    }
    if (table.size() > 1
        && table.size() % shape.inputs() == 1 % shape.inputs()
        && table.get(0).numbers(shape.outputs())) {
      table.remove(0);
      headed = true;
    }
    require(!table.isEmpty(), path + ": the matrix has no rows");
    List<Row> rows = new ArrayList<>();
    for (Line line : table) {
      int input = rows.size() % shape.inputs();
      int skipped = line.labelled() ? 1 : 0;
      List<String> words = line.words();
      boolean numbered =
          (headed || line.labelled())
              && words.size() == skipped + 1 + shape.outputs()
              && List.of("" + input, "" + (input + 1))
                  .contains(words.get(skipped).replace(":", ""));
      skipped += numbered ? 1 : 0;
      // A word in place of a rate is a mistake, not a label.
      skipped = words.size() - skipped < shape.outputs() ? 0 : skipped;
      rows.add(row(words, skipped, line.where()));
    }
    return rows;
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

  private Row row(List<String> words, int skipped, String where) {
    List<Double> rates = new ArrayList<>();
    for (String word : words.subList(skipped, words.size())) {
      String cell = where + ": column " + (skipped + rates.size() + 1);
      double rate = word.isEmpty() ? 0 : Numbers.number(word.replace(decimalMark, '.'), cell);
      require(rate >= 0, cell + ": a rate cannot be negative");
      rates.add(rate);
    }
    return new Row(where, rates);
  }

  @Override
  public List<Flow> flows(Shape shape, long seed) {
    List<Row> rows = rows(shape);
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
