package dev.switchgen.traffic;

import static dev.switchgen.traffic.TrafficException.require;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A rate matrix in a text file: a row per input and a column per output, or one such block per
 * class, lowest first. Spaces, commas or semicolons separate columns, and {@code #} starts a
 * comment.
 */
final class MatrixFile implements Pattern {
  private static final int MAX_BYTES = 32 << 20;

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
    int number = 0;
    for (String line : text(path).lines().toList()) {
      number++;
      String content = line.split("#", 2)[0].strip();
      if (!content.matches("[,;]*")) {
        rows.add(row(content, path + ":" + number));
      }
    }
    require(!rows.isEmpty(), path + ": the matrix has no rows");
    return new MatrixFile(path, rows);
  }

  private static String text(Path path) {
    require(Files.exists(path), path + ": no such file");
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      require(bytes.length <= MAX_BYTES, path + ": a matrix may have at most 32 MiB");
      boolean wide = bytes.length >= 2 && (bytes[0] & 0xfe) == 0xfe;
      return new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new TrafficException(path + ": cannot read the matrix: " + e.getMessage());
    }
  }

  private static Row row(String content, String where) {
    // Spreadsheets that separate columns with semicolons write a decimal comma.
    String plain = content.contains(";") ? content.replace(',', '.') : content;
    List<Double> rates = new ArrayList<>();
    for (String word : plain.replaceAll("\\s+", " ").split(" ?[,;] ?| ", -1)) {
      String cell = where + ": column " + (rates.size() + 1);
      double rate = word.isEmpty() ? 0 : Numbers.number(word, cell);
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
