package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TraceHeadings.NEEDED;
import static dev.switchgen.spec.Diagnostic.quote;

import dev.switchgen.bench.traffic.Sheet.Row;
import dev.switchgen.bench.traffic.TraceHeadings.Column;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trace from a table. Columns are found by their headings, which may give units; a table
 * without headings has exactly the first four, in order. Titles may stand above it.
 */
final class TraceSheet {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d{1,2})?");

  /** Reads as a fraction in one country, and as thousands in the next. */
  private static final Pattern TWO_READINGS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([.,' \u202f\u2019]\\d{3}){1,6}([.,]\\d+)?");

  /** Such as #N/A or #VALUE!, which must not pass for a comment. */
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[^\\s\\d]\\S*");

  private final char decimalMark;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final List<Trace.Packet> packets = new ArrayList<>();
  private List<String> headings = List.of();
  private @Nullable Integer timeExponent;
  private boolean bytes;
  private @Nullable BigDecimal origin;

  /** What to say of the latest row above the table, if it looked like headings and was not. */
  private @Nullable String badHeadings;

  /** What to say of a time with two readings, unless another time settles what its mark means. */
  private @Nullable String doubt;

  private char markSeen;
  private boolean markSettled;

  private TraceSheet(char decimalMark) {
    this.decimalMark = decimalMark;
  }

  static Trace read(Path path, Sheet file) {
    Sheet sheet =
        file.startingAt(cells -> new TraceHeadings(cells).missing().isEmpty())
            .or(() -> file.startingAt(TraceSheet::isPacket))
            .orElse(file);
    TraceSheet reader = new TraceSheet(sheet.decimalMark());
    sheet.forEach(reader::take);
    if (reader.columns.isEmpty()) {
      throw new TrafficException(
          reader.badHeadings != null
              ? reader.badHeadings
              : path + ": found no packets; a trace has the columns " + NEEDED);
    } else if (reader.doubt != null && !reader.markSettled) {
      throw new TrafficException(reader.doubt);
    }
    return Trace.of(
        path,
        new Trace.Units(reader.timeExponent != null, reader.bytes, List.of()),
        reader.packets);
  }

  private void take(Row row) {
    String first = row.cells().get(0);
    boolean data = row.cells().stream().filter(NUMBER.asMatchPredicate()).limit(3).count() == 3;
    boolean comment =
        first.startsWith("#") && !(data && SPREADSHEET_ERROR.matcher(first).matches());
    if (columns.isEmpty()) {
      if (comment || !data) {
        lookForHeadings(row, comment);
        return;
      }
      assumeColumns();
    }
    if (!comment && !row.cells().equals(headings)) {
      add(row);
    }
  }

  private static boolean isPacket(List<String> cells) {
    return cells.size() >= TraceHeadings.REQUIRED.size()
        && cells.subList(0, 3).stream().allMatch(NUMBER.asMatchPredicate());
  }

  private void lookForHeadings(Row row, boolean comment) {
    TraceHeadings found = new TraceHeadings(row.cells());
    Optional<Column> missing = found.missing();
    if (missing.isEmpty()) {
      found.check(row.where());
      timeExponent = found.timeExponent();
      bytes = found.bytes();
      columns.putAll(found.columns());
      headings = row.cells();
    } else if (!comment
        && (found.columns().size() > 1
            || row.cells().stream().filter(cell -> !cell.isEmpty()).count() >= 4)) {
      badHeadings =
          "%s: no column is headed `%s`; a trace needs %s"
              .formatted(row.where(), missing.get().word(), NEEDED);
    }
  }

  private void assumeColumns() {
    if (badHeadings != null) {
      throw new TrafficException(badHeadings);
    }
    TraceHeadings.REQUIRED.forEach(column -> columns.put(column, columns.size()));
  }

  private void add(Row row) {
    int width = headings.isEmpty() ? 4 : headings.size();
    Optional<String> extra =
        row.cells().stream().skip(width).filter(cell -> !cell.isEmpty()).findFirst();
    if (extra.isPresent() && !extra.get().startsWith("#")) {
      throw new TrafficException(
          row.where()
              + (headings.isEmpty()
                  ? ": without a row of headings, the columns must be just " + NEEDED
                  : ": the row has more cells than there are headings; put quotes round any with a comma"));
    }
    if (packets.size() == Trace.MOST_PACKETS) {
      throw new TrafficException(row.where() + ": a trace may have at most 1,000,000 packets");
    }
    BigDecimal time = timeExponent == null ? whole(row, Column.TIME) : seconds(row, timeExponent);
    if (origin == null) {
      origin = time;
    }
    packets.add(
        new Trace.Packet(
            time.subtract(origin).doubleValue(),
            count(row, Column.SOURCE, 0),
            count(row, Column.DESTINATION, 0),
            count(row, Column.LENGTH, 1),
            columns.containsKey(Column.PRIORITY) ? count(row, Column.PRIORITY, 0) : 0,
            row.line()));
  }

  private BigDecimal seconds(Row row, int exponent) {
    BigDecimal time = number(row, Column.TIME);
    String cell = cell(row, Column.TIME);
    char mark = cell.contains(",") ? ',' : cell.contains(".") ? '.' : 0;
    if (mark != 0) {
      if (markSeen != 0 && mark != markSeen) {
        throw refusal(row, Column.TIME, "has another decimal mark than the times above it");
      }
      markSeen = mark;
      if (mark == decimalMark || !TWO_READINGS.matcher(cell).matches()) {
        markSettled = true;
      } else if (doubt == null) {
        doubt = twoReadings(row, Column.TIME).getMessage();
      }
    }
    return time.scaleByPowerOfTen(exponent);
  }

  private int count(Row row, Column column, int least) {
    BigDecimal value = whole(row, column);
    if (value.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw refusal(row, column, "must be " + least + " or more");
    } else if (value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw refusal(row, column, "is too large");
    }
    return value.intValueExact();
  }

  private BigDecimal whole(Row row, Column column) {
    BigDecimal value = number(row, column);
    if (value.scale() > 0) {
      if (TWO_READINGS.matcher(cell(row, column)).matches()) {
        throw twoReadings(row, column);
      } else if (value.stripTrailingZeros().scale() > 0) {
        String hint =
            column == Column.TIME
                ? " of cycles; give another unit in the heading, as in `time (us)`"
                : "";
        throw refusal(row, column, "is not a whole number" + hint);
      }
    }
    return value;
  }

  private BigDecimal number(Row row, Column column) {
    String cell = cell(row, column);
    if (cell.isEmpty()) {
      throw new TrafficException(row.where() + ": the " + column.word() + " is missing");
    } else if (!NUMBER.matcher(cell).matches()) {
      boolean port = column == Column.SOURCE || column == Column.DESTINATION;
      throw refusal(
          row,
          column,
          port
              ? "is not a port's number; for addresses, give the pcap file itself"
              : GROUPED.matcher(cell).matches()
                  ? "has thousands separators; save it without"
                  : "is not a number");
    }
    return new BigDecimal(cell.replace(',', '.'));
  }

  private String cell(Row row, Column column) {
    int index = columns.getOrDefault(column, 0);
    return index < row.cells().size() ? row.cells().get(index) : "";
  }

  private TrafficException twoReadings(Row row, Column column) {
    return refusal(
        row, column, "could be a fraction or thousands; save it without thousands separators");
  }

  private TrafficException refusal(Row row, Column column, String problem) {
    return new TrafficException(
        "%s: the %s %s %s"
            .formatted(row.where(), column.word(), quote(cell(row, column)), problem));
  }
}
