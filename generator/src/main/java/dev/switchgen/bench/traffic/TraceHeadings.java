package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;
import static dev.switchgen.spec.Diagnostic.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row of a trace, read as its headings: which column is where, and in what unit. */
final class TraceHeadings {
  static final String NEEDED = "time, source, destination and length";

  /** The power of ten in a second. */
  private static final Map<String, Integer> TIME_UNITS =
      Map.of("s", 0, "sec", 0, "seconds", 0, "ms", -3, "us", -6, "ns", -9, "ps", -12);

  /** Micro is the one prefix beyond ASCII, and has several signs. */
  private static final Pattern MICRO = Pattern.compile("[^\\p{ASCII}\\s\\p{Z}]+(?=s\\b)");

  enum Column {
    TIME("time ?stamp|time|cycles?|t"),
    SOURCE("source|src|input|from"),
    DESTINATION("destination|dest|dst|output|to"),
    LENGTH("length|len|size|beats|bytes"),
    PRIORITY("priority|prio|class");

    /** The name, and what follows it. */
    private final Pattern heading;

    Column(String names) {
      heading = Pattern.compile("(" + names + ")(?: (?:in )?(\\S+))?");
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Those that a trace must have, in the order of a table without headings. */
  static final List<Column> REQUIRED =
      List.of(Column.TIME, Column.SOURCE, Column.DESTINATION, Column.LENGTH);

  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final Map<Column, String> units = new EnumMap<>(Column.class);
  private final List<Column> twice = new ArrayList<>();

  TraceHeadings(List<String> cells) {
    for (int n = 0; n < cells.size(); n++) {
      String words =
          MICRO
              .matcher(cells.get(n).toLowerCase(Locale.ROOT))
              .replaceAll("u")
              .replaceAll("[^\\p{L}\\d]+", " ")
              .strip();
      for (Column column : Column.values()) {
        Matcher heading = column.heading.matcher(words);
        if (heading.matches()) {
          note(column, n, heading.group(1), heading.group(2));
        }
      }
    }
  }

  /** The place of each column that was found. */
  Map<Column, Integer> columns() {
    return columns;
  }

  /** The first column that a trace needs and this row lacks. */
  Optional<Column> missing() {
    return REQUIRED.stream().filter(column -> !columns.containsKey(column)).findFirst();
  }

  /** Refuses headings that leave a doubt. */
  void check(String where) {
    if (!twice.isEmpty()) {
      throw new TrafficException(
          "%s: two columns could be the %s; remove or rename one"
              .formatted(where, twice.get(0).word()));
    }
    require(
        timeExponent() != null || List.of("", "cycle", "cycles").contains(unit(Column.TIME)),
        where + ": times are in cycles, s, ms, us, ns or ps, not " + quote(unit(Column.TIME)));
    require(
        bytes() || List.of("", "beat", "beats").contains(unit(Column.LENGTH)),
        where + ": lengths are in beats or bytes, not " + quote(unit(Column.LENGTH)));
  }

  /** The power of ten that turns a time into seconds; null for cycles. */
  @Nullable Integer timeExponent() {
    return TIME_UNITS.get(unit(Column.TIME));
  }

  /** Whether lengths are in bytes. */
  boolean bytes() {
    return List.of("bytes", "byte", "b").contains(unit(Column.LENGTH));
  }

  private String unit(Column column) {
    return units.getOrDefault(column, "");
  }

  private void note(Column column, int place, String name, @Nullable String suffix) {
    boolean numbered = column != Column.TIME && column != Column.LENGTH;
    if (numbered && suffix != null && !List.of("port", "id").contains(suffix)) {
      return;
    }
    if (columns.put(column, place) != null) {
      twice.add(column);
    }
    units.put(column, suffix != null ? suffix : name.equals("bytes") ? "bytes" : "");
  }
}
