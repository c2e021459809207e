package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import dev.switchgen.lang.Source;
import dev.switchgen.tool.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table in a text file, as a spreadsheet, a script or a person saves it: in any usual encoding,
 * with semicolons, tabs, commas, bars or spaces between the cells. The table's first row says
 * which, and titles may stand above it.
 */
final class Sheet {
  /** In the order in which they are tried, since a comma may be a decimal one. */
  private static final String SEPARATORS = ";\t,| ";

  private static final int MOST_TITLES = 200;
  private static final int MOST_COLUMNS = 10_000;
  private static final int LONGEST_LINE = 1 << 20;

  /** A row that is not blank. */
  record Row(Path file, long line, List<String> cells) {
    String where() {
      return file + ":" + line;
    }
  }

  private final Path path;
  private final String text;
  private final char separator;

  private Sheet(Path path, String text, char separator) {
    this.path = path;
    this.text = text;
    this.separator = separator;
  }

  /** Reads a file of up to so many MiB; {@code what} names its kind in messages. */
  static Sheet read(Path path, String what, int mebibytes) {
    try (InputStream in = open(path)) {
      return read(path, in, what, mebibytes);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  static Sheet read(Path path, InputStream in, String what, int mebibytes) throws IOException {
    byte[] bytes = in.readNBytes((mebibytes << 20) + 1);
    require(
        bytes.length <= mebibytes << 20,
        path + ": a " + what + " may have at most " + mebibytes + " MiB");
    String text = Source.decode(bytes).replace("\uFEFF", "").replace("\u001a", "");
    require(
        !text.startsWith("PK\u0003\u0004"),
        path + ": this is a workbook or an archive; save the " + what + " as CSV");
    require(
        !new String(bytes, StandardCharsets.ISO_8859_1).contains("\0\0\0"),
        path + ": this is not a text file; save the " + what + " as CSV");
    require(
        text.lines().allMatch(line -> line.length() <= LONGEST_LINE),
        path + ": a line may have at most 1 MiB");
    return new Sheet(path, text, ',');
  }

  /** This sheet with the separator by which one of its lines is the first row of a table. */
  Optional<Sheet> startingAt(Predicate<List<String>> firstRow) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
        .limit(MOST_TITLES)
        .flatMap(
            line ->
                SEPARATORS
                    .chars()
                    .mapToObj(mark -> (char) mark)
                    .filter(mark -> firstRow.test(cells(line, mark)))
                    .limit(1))
        .findFirst()
        .map(mark -> new Sheet(path, text, mark));
  }

  static InputStream open(Path path) throws IOException {
    require(Files.exists(path), path + ": no such file");
    return Files.newInputStream(path);
  }

  static TrafficException unreadable(Path path, IOException e) {
    return new TrafficException(path + ": cannot read it: " + IoErrors.reason(e));
  }

  /** Spreadsheets that separate cells with semicolons write a decimal comma. */
  char decimalMark() {
    return separator == ';' ? ',' : '.';
  }

  /** Visits the rows, whose cells have no space around them. */
  void forEach(Consumer<Row> visitor) {
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record, separator);
        if (!cells.stream().allMatch(String::isEmpty)) {
          Row row = new Row(path, line, cells);
          if (cells.size() > MOST_COLUMNS) {
            throw new TrafficException(row.where() + ": a row may have at most 10,000 columns");
          }
          visitor.accept(row);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new TrafficException(path + ":" + line + ": a quotation mark is never closed");
    }
  }

  /** None, if the line is only a part of a row. */
  private static List<String> cells(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return cells(parser.iterator().next(), separator);
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static List<String> cells(CSVRecord record, char separator) {
    return record.stream()
        .map(cell -> cell.replace('\u00a0', ' ').strip())
        .filter(cell -> separator != ' ' || !cell.isEmpty())
        .toList();
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setQuote(separator == ' ' ? null : (Character) '"')
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
        .setTrailingData(true)
        .get();
  }
}
